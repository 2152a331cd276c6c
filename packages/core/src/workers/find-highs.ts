// `highs` is never imported where a bundler would see it: its references to Node's modules stop
// webpack and esbuild, and its chunks stop Vite 7. Its files are shipped untouched, as assets.
import { HIGHS_ADVICE, type HighsPlace, type HighsUrls } from '../milp/load-highs.ts';
import { hasWebWorkers, type Script } from './protocol.ts';
import { fileOf, isBundled, ownUrl } from './urls.ts';

let chosenUrl: string | undefined;

/** Says where a page serves `build/highs.mjs` of the `highs` package, with `highs.wasm` beside it. */
export function setHighsUrl(url: string | URL): void {
  if (typeof url !== 'string' && !(url instanceof URL)) {
    throw new TypeError('setHighsUrl takes the URL of highs.mjs');
  }
  chosenUrl = `${url}`;
}

/** Tells a worker where HiGHS is, since it knows neither the page's import map nor its bundler. */
export function findHighs(script: Script): HighsPlace {
  if (!hasWebWorkers()) return { importers: [ownUrl() ?? [], `${process.cwd()}/`].flat() };
  if (chosenUrl) return withWasmBeside(chosenUrl);
  const urls = fromVite() ?? fromWebpack() ?? fromImportMap() ?? fromNodeModules(fileOf(script));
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

/** Vite resolves these names. webpack would too, but would fail the build if `highs` were missing. */
function fromVite(): HighsUrls | undefined {
  try {
    const script = new URL(/* webpackIgnore: true */ 'highs', import.meta.url);
    const wasm = new URL(/* webpackIgnore: true */ 'highs/runtime', import.meta.url);
    if (!wasm.pathname.endsWith('/runtime'))
      return { script: absolute(script), wasm: absolute(wasm) };
  } catch {
    // This bundle has no URL of its own.
  }
}

/** webpack ships the files that match a computed name, and inside `try` only warns if there are none. */
function fromWebpack(): HighsUrls | undefined {
  const urlOf = (extension: string): URL | undefined => {
    try {
      // biome-ignore lint/style/useTemplate: Vite would take a template for a glob, and reject it.
      const url = new URL('highs/build/highs.' + extension, import.meta.url);
      if (isBundled(url, `highs/build/highs.${extension}`)) return url;
    } catch {
      // `highs` is not installed, or this bundle has no URL of its own.
    }
  };
  const [script, wasm] = ['mjs', 'wasm'].map(urlOf);
  return script && wasm && { script: absolute(script), wasm: absolute(wasm) };
}

function fromImportMap(): HighsUrls | undefined {
  // Bundlers would follow a literal name.
  const resolve = (name: string): string => import.meta.resolve(name);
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
