import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

const workerSource = (name: string): string =>
  fileURLToPath(new URL(`core/src/workers/${name}.worker.ts`, import.meta.url));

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

/** An adapter's modules, with the entry points and workers for proofs. */
export function adapter(...more: string[]): Options[] {
  const names = ['index', 'exact', 'milp', ...more];
  return [
    modules(Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]))),
    workers('exact', 'milp'),
  ];
}
