import type { Script } from './run.ts';

export const milpScript: Script = {
  file: './milp.worker.js',
  startInBrowser: () =>
    new Worker(new URL('./milp.worker.js', import.meta.url), { type: 'module' }),
};
