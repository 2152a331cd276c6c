// The functions that this package adds to Vega's expressions.
import { ascending } from 'vega';
import { mergeOrders } from 'wiggle-core/charts';
import { toKey } from './keys.ts';
import type { Layout } from './layout.ts';

/** A scale's domain in the order of the bands. */
export function wiggleLegend(
  layout: Layout | null,
  domain: unknown[],
  topFirst?: boolean,
): unknown[] {
  const values = new Map(domain.map((value) => [toKey(value), value]));
  const stacked = layout?.entries.filter((key) => values.has(key)) ?? [];
  if (topFirst) stacked.reverse();
  return mergeOrders([...values.keys()], stacked, Infinity).map((key) => values.get(key));
}

/** The domain that a discrete scale would make of these lists of values. */
export function wiggleDomain(lists: unknown[][], isSorted: boolean): unknown[] {
  const values = new Set<unknown>();
  for (const list of lists) for (const value of list) values.add(toKey(value));
  return isSorted ? ([...values] as string[]).sort(ascending) : [...values];
}
