import type { Highs, InitOptions } from 'highs';
import { importBuiltin } from '../import-builtin.ts';

/** The URLs of the two files of the `highs` package. */
export interface HighsUrls {
  script: string;
  wasm: string;
}

/** Where a browser finds HiGHS, or under Node the files from which to resolve the package. */
export type HighsPlace = HighsUrls | { importers: string[] };

type Loader = (options?: InitOptions) => Promise<Highs>;

/** What to do when a browser cannot find HiGHS. */
export const HIGHS_ADVICE =
  'run "npm install highs". Unless Vite, webpack or Next.js bundles the page, also serve that package, and ' +
  'pass the URL of its build/highs.mjs to setHighsUrl() or give it as "highs" in an import map';

export async function loadHighs(
  place: HighsPlace = { importers: [import.meta.url] },
): Promise<Highs> {
  const highs = await ('importers' in place ? loadInNode(place.importers) : loadInBrowser(place));
  if (typeof highs.createModel !== 'function') {
    throw new Error('the MILP needs "highs" 1.15.3 or later: run "npm install highs@1"');
  }
  return highs;
}

async function loadInNode(importers: string[]): Promise<Highs> {
  const { createRequire } = await importBuiltin('module');
  let cause: unknown;
  for (const importer of importers) {
    try {
      const load: Loader = createRequire(importer)('highs');
      return load();
    } catch (error) {
      cause = error;
    }
  }
  throw new Error('the MILP needs the "highs" package: run "npm install highs"', { cause });
}

async function loadInBrowser({ script, wasm }: HighsUrls): Promise<Highs> {
  const load = await importLoader(script)
    .catch(() => importCopy(script))
    .catch((cause) => {
      throw new Error(`"highs" did not load from ${script}: ${HIGHS_ADVICE}`, { cause });
    });
  return load({ locateFile: () => wasm }).catch((cause) => {
    const advice = `a Content-Security-Policy must allow that URL in connect-src, and 'wasm-unsafe-eval' in script-src`;
    throw new Error(`HiGHS did not start from ${wasm}: ${advice}`, { cause });
  });
}

async function importLoader(url: string): Promise<Loader> {
  const { default: load } = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
  if (typeof load !== 'function') throw new TypeError(`${url} exports no loader`);
  return load;
}

/** Some servers do not know `.mjs` for JavaScript, and a browser then refuses to import it. */
async function importCopy(url: string): Promise<Loader> {
  const source = await (await fetch(url)).text();
  return importLoader(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
}
