import { insert } from '../solvers/reinsert.ts';
import type { Separator } from '../solvers/separate.ts';
import { type Candidate, NOISE, type Stack } from '../solvers/stack.ts';
import { upwardsOpt } from '../solvers/upwards-opt.ts';

export const DEFAULT_MIN_GAIN = 0.05;

/** A search seldom saves much more than a few passes do. This share of `minGain` gives it a chance. */
const PROMISE = 0.9;

/** Those passes end with one that saves less than this share of `minGain`. */
const LAST_PASS = 0.2;

/** The free layers in their previous order where the rules allow, and new ones where they cost least. */
export function resume(stack: Stack, previous: readonly number[]): Candidate {
  const missing = new Set(stack.layers);
  const known = Array.from(previous).filter((layer) => missing.delete(layer));
  stack.setOrder(stack.nearest(known));
  if (missing.size > 0) stack.cost(); // for `maxPrice`, and a streamgraph's baseline
  for (const layer of missing) insert(stack, layer);
  return { order: stack.order(), cost: stack.cost() };
}

/** Whether an order saves enough to replace the one that is on show. */
export function isWorthChanging(kept: Candidate, found: Candidate, minGain: number): boolean {
  return found.cost < kept.cost * (1 - minGain - NOISE);
}

/** Improves the stack's order a little, and says whether a search may then find one worth a change. */
export function isPromising(
  stack: Stack,
  kept: Candidate,
  minGain: number,
  separator?: Separator,
): boolean {
  const cost = upwardsOpt(stack, minGain * LAST_PASS);
  const near = { order: stack.order(), cost };
  const passes = (found: Candidate): boolean => isWorthChanging(kept, found, PROMISE * minGain);
  if (!passes(near)) return false;
  const parted = separator?.improve(near, 0) ?? near;
  stack.setOrder(near.order);
  return passes(parted);
}
