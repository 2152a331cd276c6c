import { findHighs } from './find-highs.ts';
import type { Script } from './protocol.ts';

/** Filled in by the build. */
declare const MILP_WORKER_SOURCE: string | undefined;

export const milpScript: Script = {
  name: 'milp.worker.js',
  url: () => new URL('./milp.worker.js', import.meta.url),
  source: MILP_WORKER_SOURCE,
  setting: async () => ({ highsPlace: await findHighs(milpScript) }),
};
