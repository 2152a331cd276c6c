import { type Candidate, NOISE, type Stack } from '../solvers/stack.ts';

export const DEFAULT_MIN_GAIN = 0.05;

/** The free layers in their previous order, with each new one where it costs least. */
export function resume(stack: Stack, previous: readonly number[]): Candidate {
  const missing = new Set(stack.layers);
  stack.tryOrder([...previous].filter((layer) => missing.delete(layer)));
  for (const layer of missing) stack.insert(layer);
  const order = stack.order();
  return { order, cost: stack.tryOrder(order) };
}

/** Whether an order saves enough to replace the one that is on show. */
export function isWorthChanging(kept: Candidate, found: Candidate, minGain: number): boolean {
  return found.cost < kept.cost * (1 - minGain - NOISE);
}
