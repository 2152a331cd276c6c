// `highs` is never imported where a bundler would see it: its references to Node's modules stop
// webpack and esbuild, and its chunks stop Vite 7. Its files are shipped untouched, as assets.
import { HIGHS_ADVICE, type HighsPlace, type HighsUrls } from '../milp/load-highs.ts';
import { hasWebWorkers, type Script } from './protocol.ts';
import { fileOf, ownUrl } from './urls.ts';

type WebpackMeta = { webpack?: number };

let chosenUrl: string | undefined;

/** Says where a page serves `build/highs.mjs` of the `highs` package, with `highs.wasm` beside it. */
export function setHighsUrl(url: string | URL): void {
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw new TypeError('setHighsUrl takes the URL of highs.mjs');
  }
  chosenUrl = `${url}`;
}

/** Tells a worker where HiGHS is, since it knows neither the page's import map nor its bundler. */
export async function findHighs(script: Script): Promise<HighsPlace> {
  if (!hasWebWorkers()) return { importers: [ownUrl() ?? [], `${process.cwd()}/`].flat() };
  if (chosenUrl) return withWasmBeside(chosenUrl);
  const urls =
    fromAssets() ?? (await fromWebpack()) ?? fromImportMap() ?? fromNodeModules(fileOf(script));
  if (!urls) throw new Error(`the MILP cannot find the "highs" package: ${HIGHS_ADVICE}`);
  return urls;
}

function absolute(url: string | URL): string {
  return new URL(`${url}`, globalThis.document?.baseURI ?? globalThis.location?.href).href;
}

function withWasmBeside(url: string): HighsUrls {
  const script = absolute(url);
  return { script, wasm: new URL('highs.wasm', script).href };
}

/** Vite and Turbopack resolve these names. webpack would too, but fail if `highs` were missing. */
function fromAssets(): HighsUrls | undefined {
  try {
    const script = new URL(
      /* webpackIgnore: true */ /* turbopackIgnore: false */ 'highs',
      import.meta.url,
    );
    const wasm = new URL(
      /* webpackIgnore: true */ /* turbopackIgnore: false */ 'highs/runtime',
      import.meta.url,
    );
    if (!wasm.pathname.endsWith('/runtime'))
      return { script: absolute(script), wasm: absolute(wasm) };
  } catch {
    // This bundle has no URL of its own.
  }
}

/** Imports the files' URLs in webpack's own syntax. Inside `try`, it only warns of a missing one. */
async function fromWebpack(): Promise<HighsUrls | undefined> {
  try {
    if (!(import.meta as WebpackMeta).webpack) return;
    // Only webpack can work out these names, so other bundlers leave them alone.
    const script = await import(
      /* @vite-ignore */ /* turbopackIgnore: true */
      `highs.mjs.webpack[asset/resource]!=!${(import.meta as WebpackMeta).webpack ? 'highs' : ''}`
    );
    const wasm = await import(
      /* @vite-ignore */ /* turbopackIgnore: true */
      `highs.wasm.webpack[asset/resource]!=!${(import.meta as WebpackMeta).webpack ? 'highs/runtime' : ''}`
    );
    return { script: absolute(script.default), wasm: absolute(wasm.default) };
  } catch {
    // `highs` is not installed.
  }
}

function fromImportMap(): HighsUrls | undefined {
  // Bundlers would follow a direct call, or warn of it.
  const resolve = import.meta.resolve;
  try {
    return withWasmBeside(resolve('highs'));
  } catch {
    // It is not mapped, or this is not a module.
  }
}

/** Where this package is served from a `node_modules` folder, as by Vite 8, `highs` lies beside it. */
function fromNodeModules(workerFile: URL | undefined): HighsUrls | undefined {
  const [folder] = workerFile?.href.match(/^https?:.*\/node_modules\//) ?? [];
  return folder ? withWasmBeside(`${folder}highs/build/highs.mjs`) : undefined;
}
