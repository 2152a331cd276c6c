import { type Arrangement, lowestFirst, mergeOrders } from 'wiggle-core/charts';
import { type Accessor, type Pulse, type Row, runStack, type StackParameters } from './dataflow.ts';
import { keyBy, toKey } from './keys.ts';
import type { Points } from './points.ts';
import type { RowSeries } from './series.ts';

/** How a stack is drawn. It is the transform's value, which other stacks can follow. */
export interface Layout {
  /** From the baseline outwards. */
  series: Pick<RowSeries, 'id' | 'fields'>[];
  /** The lowest border, by the key of the `groupby` fields. */
  baseline?: Map<unknown, number>;
  /** The keys of the first series field, up the value axis, with hidden ones in place. */
  entries: unknown[];
}

export function createLayout(
  series: RowSeries[],
  points: Points,
  { order, baseline }: Arrangement,
  previous?: Layout | null,
): Layout {
  const ordered = order.map((s) => series[s]);
  const visible = lowestFirst(ordered).map(({ fields }) => toKey(fields[0]));
  return {
    series: ordered,
    baseline: baseline && aboveZero(baseline, points),
    entries: mergeOrders(previous?.entries ?? [], visible),
  };
}

/** Lifts each panel's stream until it touches zero, as Vega does with a centred stack. */
function aboveZero(baseline: Float64Array, { indices, breaks }: Points): Map<unknown, number> {
  const lifted = [0, ...breaks].flatMap((start, panel) => {
    const border = [...baseline.slice(start, breaks[panel])];
    const lowest = border.reduce((a, b) => Math.min(a, b), Infinity);
    return border.map((height) => height - lowest);
  });
  return new Map([...indices].map(([key, index]) => [key, lifted[index]]));
}

/** Stacks the pulse's rows as `layout` says, or as written without one. Returns the fields set. */
export function applyLayout(
  layout: Layout | null,
  parameters: StackParameters & { series: Accessor[] },
  pulse: Pulse,
): string[] {
  const { series, groupby = [], sort, offset, as = ['y0', 'y1'] } = parameters;
  if (!layout) {
    runStack(parameters, pulse, pulse.source, {});
    return as;
  }

  const seriesOf = keyBy(series);
  const known = new Map<unknown, Row[]>(layout.series.map(({ id }) => [id, []]));
  // A follower may have series that its leader lacks. They go on top, as written.
  const others: Row[] = [];
  for (const row of pulse.source) (known.get(seriesOf(row)) ?? others).push(row);
  if (sort) others.sort(sort);
  const rows = ([] as Row[]).concat(...known.values(), others);

  const { baseline } = layout;
  runStack(parameters, pulse, rows, { sort: undefined, offset: baseline ? 'zero' : offset });
  if (baseline) {
    const pointOf = keyBy(groupby);
    for (const row of rows) {
      const shift = baseline.get(pointOf(row)) ?? 0;
      for (const field of as) (row[field] as number) += shift;
    }
  }
  return as;
}
