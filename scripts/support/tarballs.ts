// A global setup: packs the last commit, unless WIGGLE_TARBALLS names a folder of tarballs.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cloneRepository, Folder } from './folder.ts';
import { PACKAGES } from './packages.ts';

export async function setup(): Promise<void> {
  if (process.env.WIGGLE_TARBALLS) return;
  const { path } = new Folder();
  const clone = await cloneRepository();
  await clone.pnpm('install', '--frozen-lockfile');
  for (const { name, folder } of PACKAGES) {
    // Each must pack from a clean checkout, and leave out what an earlier build has left.
    await clone.run('git', 'clean', '-fdX', 'packages/core/src');
    clone.write(`${folder}/dist/stale.js`, '');
    await clone.pnpm('--filter', name, 'pack', '--pack-destination', path);
  }
  const changes = await clone.run('git', 'status', '--porcelain');
  if (changes) throw new Error(`Packing has changed the checkout:\n${changes}`);
  process.env.WIGGLE_TARBALLS = path;
}

export function tarballOf(name: string): string {
  const folder = process.env.WIGGLE_TARBALLS ?? '.';
  const file = readdirSync(folder).find((file) => file.startsWith(name));
  if (!file) throw new Error(`${folder} holds no tarball of ${name}`);
  return join(folder, file);
}
