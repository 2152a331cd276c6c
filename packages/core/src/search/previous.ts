import { insert } from '../solvers/reinsert.ts';
import { type Candidate, NOISE, type Stack } from '../solvers/stack.ts';

export const DEFAULT_MIN_GAIN = 0.05;

/** The free layers in their previous order where the rules allow, and new ones where they cost least. */
export function resume(stack: Stack, previous: readonly number[]): Candidate {
  const missing = new Set(stack.layers);
  const known = Array.from(previous).filter((layer) => missing.delete(layer));
  stack.tryOrder(stack.nearest(known));
  for (const layer of missing) insert(stack, layer);
  const order = stack.order();
  return { order, cost: stack.tryOrder(order) };
}

/** Whether an order saves enough to replace the one that is on show. */
export function isWorthChanging(kept: Candidate, found: Candidate, minGain: number): boolean {
  return found.cost < kept.cost * (1 - minGain - NOISE);
}
