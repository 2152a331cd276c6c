import type { OrderResult, Series } from '../types.ts';
import { milpScript } from '../workers/milp-script.ts';
import { runInWorker } from '../workers/run.ts';
import { type MilpOptions, readMilpRequest } from './request.ts';

/**
 * Finds the optimal order at p = 1 with the paper's mixed-integer program. HiGHS runs in a worker,
 * so the calling thread stays free. Needs the `highs` package.
 */
export async function solveMilp(series: Series, options: MilpOptions = {}): Promise<OrderResult> {
  readMilpRequest(series, options);
  const { formulation, signal, onProgress, ...shared } = options;
  // Copied at once, and into plain arrays, since a framework's proxies cannot be cloned.
  const job = {
    series: series.map((values) => Float64Array.from(values, (value) => value ?? 0)),
    options: JSON.parse(JSON.stringify(shared, plain)),
    formulation,
  };
  return runInWorker(milpScript, job, { signal, onProgress });
}

/** Stands in for the option values that JSON would spoil. */
function plain(_key: string, value: unknown): unknown {
  if (value === Infinity) return Number.MAX_VALUE;
  return ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value;
}
