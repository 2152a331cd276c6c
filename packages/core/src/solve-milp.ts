import { type MilpOptions, readMilpRequest } from './milp/request.ts';
import type { OrderResult, Series } from './types.ts';
import { milpScript } from './workers/milp-script.ts';
import { prove } from './workers/prove.ts';

/**
 * Finds the optimal order at p = 1 with the paper's mixed-integer program. HiGHS runs in a worker,
 * so the calling thread stays free. Needs the `highs` package.
 */
export async function solveMilp(series: Series, options: MilpOptions = {}): Promise<OrderResult> {
  readMilpRequest(series, options);
  const { formulation, signal, onProgress, ...shared } = options;
  const job = { series, options: shared, formulation };
  return prove(milpScript, job, { signal, onProgress, clockStarts: 'now' });
}
