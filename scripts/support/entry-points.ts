import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PACKAGES } from './packages.ts';
import { root } from './workspace.ts';

/** The fields of a package.json that name entry points. */
export interface EntryPoints {
  bin?: Record<string, string>;
  exports: Record<
    string,
    string | Record<'import' | 'require', { types: string; default: string }>
  >;
  /** For TypeScript's `node10` resolution, which does not read `exports`. */
  typesVersions: { '*': Record<string, string[]> };
}

export function manifestIn(folder: string): EntryPoints & Record<string, unknown> {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
}

/** The root package's entry points: those of the published packages, each under its subpath. */
export function rootEntryPoints(): EntryPoints {
  const bin: Record<string, string> = {};
  const exports: EntryPoints['exports'] = {};
  for (const { folder, subpath } of PACKAGES) {
    const own = JSON.parse(
      JSON.stringify(manifestIn(folder)).replaceAll('./dist/', `./${folder}/dist/`),
    );
    Object.assign(bin, own.bin);
    for (const [path, target] of Object.entries((own as EntryPoints).exports)) {
      if (typeof target !== 'string') exports[subpath + path.slice(1)] = target;
    }
  }
  exports['./package.json'] = './package.json';
  return { bin, exports, typesVersions: typesVersionsOf(exports) };
}

export function typesVersionsOf(exports: EntryPoints['exports']): EntryPoints['typesVersions'] {
  const paths = Object.entries(exports).flatMap(([path, target]) =>
    path === '.' || typeof target === 'string'
      ? []
      : [[posix.normalize(path), [target.require.types]]],
  );
  return { '*': Object.fromEntries(paths) };
}
