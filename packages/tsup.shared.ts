import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const workerSource = (name: string): string =>
  fileURLToPath(new URL(`core/src/workers/${name}.worker.ts`, import.meta.url));

/** Runs builds side by side into an emptied `dist`. With tsup's `clean` they would race. */
export function builds(...options: Options[]): () => Options[] {
  return () => {
    rmSync('dist', { recursive: true, force: true });
    return options;
  };
}

/** ESM, CommonJS and types. Adapters carry their own copy of core, so each installs alone. */
export function modules(entry: Record<string, string>): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    dts: true,
    shims: true,
    noExternal: [/^wiggle-core/],
  };
}

/** Each worker is one module that imports nothing but `highs`. */
export function workers(...names: string[]): Options {
  return {
    entry: Object.fromEntries(names.map((name) => [`${name}.worker`, workerSource(name)])),
    format: 'esm',
    splitting: false,
  };
}

export interface Adapter {
  name: string;
  /** Entry points besides `index`, `exact` and `milp`. */
  entries?: string[];
  /** For the script-tag build: the source of a module to use in place of each import. */
  standIns: Record<string, string>;
}

/** An adapter's modules, its workers for proofs, and its script-tag build. */
export function adapter(config: Adapter): () => Options[] {
  const names = ['index', 'exact', 'milp', ...(config.entries ?? [])];
  const entry = Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
  return builds(modules(entry), workers('exact', 'milp'), scriptTag(config));
}

function scriptTag({ name, standIns }: Adapter): Options {
  return {
    entry: { [name]: 'src/script-tag.ts' },
    format: 'iife',
    platform: 'browser',
    outExtension: () => ({ js: '.min.js' }),
    minify: true,
    esbuildPlugins: [
      {
        name: 'stand-ins',
        setup(build): void {
          const namespace = 'stand-in';
          build.onResolve({ filter: /^[^.]/ }, ({ path }) =>
            path in standIns ? { path, namespace } : undefined,
          );
          build.onLoad({ filter: /./, namespace }, ({ path }) => ({
            contents: standIns[path],
            resolveDir: '.',
          }));
        },
      },
    ],
  };
}
