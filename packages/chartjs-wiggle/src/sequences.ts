import type { ChartMeta } from 'chart.js';
import { lowestFirst, mergeOrders, sortWithin } from 'wiggle-core/charts';
import type { Band, Stack } from './read.ts';

/** All of a chart's datasets, in two orders. */
export interface Sequences {
  /** For stacking and painting. */
  stacked: ChartMeta[];
  /** For legend, tooltip and events. */
  listed: ChartMeta[];
}

/**
 * Moves each stack's datasets within that stack's own slots of `written`. Hidden ones keep their
 * place from `previous`, so that a legend entry does not jump away from the click that hid it.
 */
export function buildSequences(
  written: ChartMeta[],
  stacks: Stack[],
  sortsLists: boolean,
  previous: Sequences | undefined,
): Sequences {
  const sequences = { stacked: [...written], listed: [...written] };
  for (const stack of stacks) {
    const members = new Set(stack.group.metas);
    const place = (sequence: keyof Sequences, bands: Band[]): void => {
      const earlier = previous?.[sequence].filter((meta) => members.has(meta)) ?? [];
      const visible = bands.map(({ meta }) => meta);
      sortWithin(sequences[sequence], mergeOrders(earlier, visible));
    };
    place('stacked', stack.series);
    if (sortsLists) place('listed', inReadingOrder(stack));
  }
  return sequences;
}

/** The bands as the eye meets them: from the top, or from the left in a horizontal chart. */
function inReadingOrder({ series, group: { valueScale } }: Stack): Band[] {
  const bands = lowestFirst(series);
  const readsUpwards = (valueScale.axis === 'x') !== Boolean(valueScale.options.reverse);
  return readsUpwards ? bands : bands.reverse();
}
