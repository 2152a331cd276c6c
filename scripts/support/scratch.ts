// A global setup: one temporary folder for the whole run.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder(): string {
  process.env.WIGGLE_SCRATCH ??= realpathSync(mkdtempSync(join(tmpdir(), 'wiggle-')));
  return process.env.WIGGLE_SCRATCH;
}

export function setup(): () => void {
  const folder = scratchFolder();
  return () => rmSync(folder, { recursive: true, force: true });
}
