import type { ChartMeta } from 'chart.js';
import type { Stack } from './read.ts';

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
  legend: 'input' | 'stack',
  previous: Sequences | undefined,
): Sequences {
  let stacked = written;
  let listed = written;
  for (const stack of stacks) {
    const members = new Set(stack.group.metas);
    const place = (
      slots: ChartMeta[],
      before: ChartMeta[],
      bands: Stack['series'],
    ): ChartMeta[] => {
      const known = before.filter((meta) => members.has(meta));
      const visible = bands.map(({ meta }) => meta);
      return refill(refill(slots, known), visible);
    };
    stacked = place(stacked, previous?.stacked ?? [], stack.series);
    if (legend === 'stack') listed = place(listed, previous?.listed ?? [], inReadingOrder(stack));
  }
  return { stacked, listed };
}

/** The bands as the eye meets them: from the top, or from the left in a horizontal chart. */
function inReadingOrder({ series, group: { valueScale } }: Stack): Stack['series'] {
  const ascending = [
    ...series.filter(({ sign }) => sign < 0).reverse(),
    ...series.filter(({ sign }) => sign >= 0),
  ];
  const readsUpwards = (valueScale.axis === 'x') !== Boolean(valueScale.options.reverse);
  return readsUpwards ? ascending : ascending.reverse();
}

/** Puts `items` into the slots that they hold between them, in their own order. */
function refill<T>(slots: T[], items: T[]): T[] {
  const moving = new Set(items);
  let next = 0;
  return slots.map((slot) => (moving.has(slot) ? items[next++] : slot));
}
