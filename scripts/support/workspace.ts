import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The arguments with which `npx` runs the pinned pnpm, on a machine that has only npm. */
export const PNPM = ['--yes', manifest.packageManager];
