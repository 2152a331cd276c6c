import { mean, range, sum } from 'd3-array';
import { orderSeries } from 'wiggle-core';
import type { Corpus } from '../data/instance.ts';
import { gapOf, timed } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

const SERIES = 30;
const MAX_UPDATES = 100;

/** The largest series of a set, in a window of a third of its length that moves point by point. */
function slidingWindows(all: Float64Array[]): Float64Array[][] {
  const series = all.toSorted((a, b) => sum(b) - sum(a)).slice(0, SERIES);
  const width = Math.ceil(series[0].length / 3);
  return range(Math.min(series[0].length - width, MAX_UPDATES) + 1).map((start) =>
    series.map((values) => values.subarray(start, start + width)),
  );
}

/** Follows the windows with `previous`, and beside that by a fresh search under the same rule. */
function replay([first, ...windows]: Float64Array[][], minGain: number): number[] {
  let previous = orderSeries(first).order;
  let searched = previous;
  const updates = windows.map((series) => {
    const fresh = timed(() => orderSeries(series));
    const update = timed(() => orderSeries(series, { previous, minGain }));
    let { cost } = orderSeries(series, { previous: searched, minGain: 1 });
    if (fresh.result.cost < cost * (1 - minGain)) ({ order: searched, cost } = fresh.result);
    const isReordered = `${update.result.order}` !== `${previous}`;
    previous = update.result.order;
    return { isReordered, fresh, update, cost };
  });
  return [
    mean(updates, ({ isReordered }) => +isReordered) ?? 0,
    mean(updates, ({ update, fresh }) => gapOf(update.result.cost, fresh.result.cost)) ?? 0,
    mean(updates, ({ cost, fresh }) => gapOf(cost, fresh.result.cost)) ?? 0,
    sum(updates, ({ update }) => update.ms) / sum(updates, ({ fresh }) => fresh.ms),
  ];
}

/** How often the order changes as data streams in, what keeping it costs, and how long it takes. */
export function calm({ name, whole }: Corpus): Report {
  const replays = whole.map(({ series }) => slidingWindows(series));
  const rows = mapWithProgress('Replaying windows', [0.01, 0.05, 0.2], (minGain) => {
    const outcomes = replays.map((windows) => replay(windows, minGain));
    const means = outcomes[0].map((_, i) => mean(outcomes, (outcome) => outcome[i]) ?? 0);
    return [minGain, ...means.map(percent)];
  });
  const header = [
    'minGain',
    'Updates that reorder',
    'Cost above a fresh search',
    'The same if every update searched',
    "Time, of a fresh search's",
  ];
  return { blocks: { [`calm-${name}`]: table(header, rows) } };
}
