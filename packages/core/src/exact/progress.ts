import type { Request } from '../input/request.ts';
import { type Solver, search } from '../search/index.ts';
import type { OrderOptions, OrderResult } from '../types.ts';
import type { Proof } from './proof.ts';

/** How long a proof may take unless told otherwise. */
export const DEFAULT_PROOF_MS = 10_000;

const INTERVAL_MS = 100;

/** Like `search`, with a proof's time limit, and with the result as its last report of progress. */
export function searchForProof(request: Request, solver: Solver): OrderResult {
  const { timeLimitMs = DEFAULT_PROOF_MS, onProgress } = request.options;
  const started = performance.now();
  const result = search({ ...request, options: { ...request.options, timeLimitMs } }, solver);
  const { order, cost, lowerBound = 0 } = result;
  onProgress?.({ order: [...order], cost, lowerBound, elapsedMs: performance.now() - started });
  return result;
}

/** Passes progress on to the user: each better order, and otherwise ten times a second. */
export function reporterFor(proof: Proof, { onProgress }: OrderOptions): () => void {
  const { stack } = proof;
  const { toUnits } = stack.model;
  let lastCost = Infinity;
  let lastMs = 0;
  return () => {
    if (!onProgress) return;
    const { order, cost, bound } = proof;
    const { elapsedMs } = stack.budget;
    if (cost >= lastCost && elapsedMs < lastMs + INTERVAL_MS) return;
    [lastCost, lastMs] = [cost, elapsedMs];
    onProgress({
      order: stack.withEnds(order),
      cost: toUnits(cost),
      lowerBound: toUnits(Math.min(bound, cost)),
      elapsedMs,
    });
  };
}
