import { range, shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { orderSeries } from 'wiggle-core';
import { mapWithProgress } from '../progress.ts';
import type { Instance } from './instance.ts';

const shuffle = shuffler(randomLcg(0.5));

/** Two samples each of 10, 15, … 60 series from every set that has so many: the paper's protocol. */
export function drawSamples(sets: Map<string, Float64Array[]>): Instance[] {
  const drawn = [...sets].flatMap(([name, all]) =>
    range(10, Math.min(all.length, 60) + 1, 5).flatMap((count) =>
      [1, 2].map((draw) => ({
        id: `${name}-${count}-${draw}`,
        series: shuffle([...all]).slice(0, count),
      })),
    ),
  );
  return withBest(drawn, 150);
}

/** Takes as `best` the least of `auto`'s cost and that of two long searches from shuffled orders. */
export function withBest(stacks: Omit<Instance, 'best'>[], timeLimitMs: number): Instance[] {
  return mapWithProgress('Searching for reference orders', stacks, ({ id, series }) => {
    const long = (): number => orderSeries(shuffle([...series]), { timeLimitMs }).cost;
    return { id, series, best: Math.min(orderSeries(series).cost, long(), long()) };
  });
}
