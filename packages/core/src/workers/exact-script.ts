import type { Script } from './protocol.ts';

/** Filled in by the build. */
declare const EXACT_WORKER_SOURCE: string | undefined;

export const exactScript: Script = {
  name: 'exact.worker.js',
  url: () => new URL('./exact.worker.js', import.meta.url),
  source: EXACT_WORKER_SOURCE,
};
