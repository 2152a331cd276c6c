import { mean, range, sum } from 'd3-array';
import { orderSeries } from 'wiggle-core';
import type { Corpus } from '../data/instance.ts';
import { gapOf } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

/** The 12 largest series of a set, in a window of a third of its length that moves point by point. */
function slidingWindows(all: Float64Array[]): Float64Array[][] {
  const series = all.toSorted((a, b) => sum(b) - sum(a)).slice(0, 12);
  const width = Math.ceil(series[0].length / 3);
  return range(series[0].length - width + 1).map((start) =>
    series.map((values) => values.subarray(start, start + width)),
  );
}

/** How often the order changes as data streams in, and what keeping it costs. */
export function calm({ name, whole }: Corpus): Report {
  const replays = whole.map(({ series }) => slidingWindows(series));
  const rows = mapWithProgress('Replaying windows', [0, 0.01, 0.02, 0.05, 0.1, 0.2], (minGain) => {
    const outcomes = replays.map(([first, ...windows]) => {
      let previous = orderSeries(first).order;
      const updates = windows.map((series) => {
        const { order, cost, lowerBound = cost } = orderSeries(series, { previous, minGain });
        const isReordered = order.some((s, k) => s !== previous[k]);
        previous = order;
        return { isReordered, gap: gapOf(cost, lowerBound) };
      });
      return {
        reorders: mean(updates, (update) => +update.isReordered),
        gap: mean(updates, ({ gap }) => gap),
      };
    });
    return [
      minGain,
      percent(mean(outcomes, ({ reorders }) => reorders) ?? 0),
      percent(mean(outcomes, ({ gap }) => gap) ?? 0),
    ];
  });
  return {
    blocks: {
      [`calm-${name}`]: table(['minGain', 'Updates that reorder', 'Mean cost above optimal'], rows),
    },
  };
}
