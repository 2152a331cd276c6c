import { range, shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { type OrderOptions, orderSeries } from 'wiggle-core';
import { EQUAL } from '../measure.ts';
import type { Instance } from './instance.ts';

/** Other problems on the same series. `shuffled` lists the series in a random but fixed order. */
const VARIANTS = {
  plain: () => ({}),
  normalize: () => ({ offset: 'normalize' }),
  stream: () => ({ offset: 'wiggle', p: 2 }),
  groups: (shuffled) => ({
    keep: { together: range(4).map((group) => shuffled.filter((_, k) => k % 4 === group)) },
  }),
  chains: (shuffled) => ({ keep: { inOrder: [0, 3, 6].map((k) => shuffled.slice(k, k + 3)) } }),
} satisfies Record<string, (shuffled: number[]) => OrderOptions>;

export type Variant = keyof typeof VARIANTS;

/** A long search is this many runs of `auto`, or fewer once so many have found the best cost. */
const MAX_RUNS = 100;
const AGREEING_RUNS = 10;

const shufflerFor = (id: string): (<T>(items: T[]) => T[]) =>
  shuffler(randomLcg([...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 1)));

export function optionsFor(variant: Variant, { id, series }: Instance): OrderOptions {
  return VARIANTS[variant](shufflerFor(id)([...series.keys()]));
}

/** The least cost that `auto` finds with the series handed to it in ever new orders. */
export function searchLong(variant: Variant, { id, series }: Instance): number {
  const shuffle = shufflerFor(id);
  const ruled = shuffle([...series.keys()]);
  const costs: number[] = [];
  const least = (): number => Math.min(...costs);
  const agreeing = (): number => costs.filter((cost) => cost <= least() * (1 + EQUAL)).length;
  while (costs.length < MAX_RUNS && agreeing() < AGREEING_RUNS) {
    const input = shuffle([...series.keys()]);
    const { cost, optimal } = orderSeries(
      input.map((s) => series[s]),
      VARIANTS[variant](ruled.map((s) => input.indexOf(s))),
    );
    if (optimal) return cost;
    costs.push(cost);
  }
  return least();
}
