import { toKey } from './keys.ts';
import type { Layout } from './layout.ts';

/** The expression function `wiggleLegend`: a scale's domain in the order of the bands. */
export function wiggleLegend(
  layout: Layout | null,
  domain: unknown[],
  topFirst: boolean = false,
): unknown[] {
  const values = new Map(domain.map((value) => [toKey(value), value]));
  const stacked = (layout?.entries ?? []).filter((key) => values.has(key));
  if (topFirst) stacked.reverse();
  return refill([...values.keys()], stacked).map((key) => values.get(key));
}

/** Puts `some` of the items of `all` in their own order, leaving the others where they are. */
export function refill(all: unknown[], some: unknown[]): unknown[] {
  const moving = new Set(some);
  let next = 0;
  return all.map((item) => (moving.has(item) ? some[next++] : item));
}
