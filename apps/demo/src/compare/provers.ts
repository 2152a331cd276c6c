import type { OrderResult, Progress } from 'wiggle-core';
import { solveMilp } from 'wiggle-core/milp';
import type { Problem } from './types.ts';

/** Runs in a worker, and rejects when `signal` aborts. */
export type Prover = (
  problem: Problem,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
) => Promise<OrderResult>;

export const proveByMilp: Prover = ({ values, options }, signal, onProgress) =>
  solveMilp(values, { ...options, signal, onProgress });

export const proveBySearch: Prover = (problem, signal, onProgress) => {
  const worker = new Worker(new URL('./exact.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<OrderResult>((resolve, reject) => {
    worker.onmessage = ({ data }) =>
      data.result ? resolve(data.result) : onProgress(data.progress);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || 'The worker did not load.'));
    };
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.postMessage(problem);
  }).finally(() => worker.terminate());
};
