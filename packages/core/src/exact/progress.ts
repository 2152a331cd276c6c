import type { Stack } from '../solvers/stack.ts';
import type { OrderOptions } from '../types.ts';
import type { Proof } from './proof.ts';

/** How long a proof may take unless told otherwise. */
export const DEFAULT_PROOF_MS = 10_000;

const INTERVAL_MS = 100;

/** Passes progress on to the user: each better order, and otherwise ten times a second. */
export function reporterFor(stack: Stack, { onProgress }: OrderOptions): (proof: Proof) => void {
  const { toUnits } = stack.model;
  let lastCost = Infinity;
  let lastMs = 0;
  return ({ order, cost, bound }) => {
    if (!onProgress) return;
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
