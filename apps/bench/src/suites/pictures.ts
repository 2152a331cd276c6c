import { sum } from 'd3-array';
import type { TopLevelSpec } from 'vega-lite';
import type { WiggleOrderOption } from 'vega-wiggle';
import { orderSeries } from 'wiggle-core';
import { vegaSets } from '../data/vega.ts';
import { draw } from '../report/draw.ts';
import type { Report } from '../report/publish.ts';

/** The largest series of a set, in the set's own order. */
function largest(all: Float64Array[] = [], count: number): Float64Array[] {
  const kept = new Set(all.toSorted((a, b) => sum(b) - sum(a)).slice(0, count));
  return all.filter((values) => kept.has(values));
}

/** One stack, drawn side by side with different options. */
function panels(
  series: Float64Array[],
  width: number,
  options: Record<string, WiggleOrderOption>,
  stack: 'zero' | 'center' = 'zero',
): TopLevelSpec {
  const values = series.flatMap((row, s) => [...row].map((y, x) => ({ s, x, y })));
  return {
    data: { values },
    spacing: 24,
    hconcat: Object.entries(options).map(([title, wiggleOrder]) => ({
      title,
      width,
      height: 240,
      mark: { type: 'area', wiggleOrder, stroke: 'white', strokeWidth: 0.4 },
      encoding: {
        x: { field: 'x', type: 'quantitative', axis: null, scale: { nice: false } },
        y: { field: 'y', type: 'quantitative', axis: null, stack, scale: { nice: false } },
        color: { field: 's', type: 'nominal', scale: { scheme: 'tableau20' }, legend: null },
        order: { field: 's', type: 'ordinal' },
      },
    })),
  };
}

/** The manual's pictures, drawn by `vega-wiggle`. */
export async function pictures(): Promise<Report> {
  const sets = vegaSets();
  const jobs = largest(sets.get('jobs'), 20);
  const { cost, inputCost } = orderSeries(jobs);
  const after = `wiggleOrder: true (${Math.round(100 * (1 - cost / inputCost))}% less wiggle)`;
  const unemployment = (sets.get('unemployment') ?? []).map((values) => values.slice(-48));
  const criteria = {
    wiggle: true,
    straightness: { objective: 'straightness' },
    continuity: { objective: 'continuity' },
  } as const;
  const stream = {
    'Centred, as written': false,
    "offset: 'wiggle'": { offset: 'wiggle' },
  } as const;
  return {
    blocks: {},
    pictures: {
      'before-after': await draw(panels(jobs, 400, { 'As written': false, [after]: true })),
      'criteria-jobs': await draw(panels(jobs, 260, criteria)),
      'criteria-unemployment': await draw(panels(unemployment, 260, criteria)),
      stream: await draw(panels(largest(sets.get('jobs'), 14), 400, stream, 'center')),
    },
  };
}
