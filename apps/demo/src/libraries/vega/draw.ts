import { getWiggleOrder } from 'vega-wiggle';
import embed from 'vega-wiggle/embed';
import 'vega-wiggle/exact';
import 'vega-wiggle/milp';
import { optionOf } from '../snippet.ts';
import type { Drawing, Plan } from '../types.ts';
import { STACKS } from './stacks.ts';

export async function draw(element: HTMLElement, plan: Plan): Promise<Drawing> {
  const { labels, series, theme } = plan.file;
  const { shape } = plan.settings;
  const values = series.flatMap(({ name, values }, index) =>
    values.map((y, t) => ({ name, index, x: labels[t], y })),
  );
  const range = series.map(({ color }) => color);
  const { view, finalize } = await embed(
    element,
    {
      width: 'container',
      height: 'container',
      data: { values },
      mark: { type: 'area', wiggleOrder: optionOf(plan) },
      encoding: {
        x: { field: 'x', sort: null },
        y: {
          field: 'y',
          type: 'quantitative',
          stack: STACKS[shape],
          ...(shape === 'stream' && { axis: null }),
        },
        // No domain: Vega-Lite would write the visitor's names into an expression.
        color: { field: 'name', sort: null, scale: { range } },
        order: { field: 'index', type: 'quantitative' },
        tooltip: { field: 'name' },
      },
    },
    theme,
  );
  return { report: () => getWiggleOrder(view)[0], destroy: finalize };
}
