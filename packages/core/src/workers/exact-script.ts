import type { Script } from './run.ts';

export const exactScript: Script = {
  file: './exact.worker.js',
  startInBrowser: () =>
    new Worker(new URL('./exact.worker.js', import.meta.url), { type: 'module' }),
};
