import { getWiggleOrder } from 'vega-wiggle';
import embed from 'vega-wiggle/embed';
import 'vega-wiggle/exact';
import 'vega-wiggle/milp';
import { optionOf } from '../snippet.ts';
import type { Drawing, Plan } from '../types.ts';
import { LABEL, STACKS } from './encoding.ts';

export async function draw(element: HTMLElement, plan: Plan): Promise<Drawing> {
  const { x, labels, ticks, series, theme } = plan.file;
  const { shape } = plan.settings;
  const values = series.flatMap(({ name, values }, index) =>
    values.map((y, t) => ({ name, index, x: x[t], y })),
  );
  const range = series.map(({ color }) => color);
  const { view, finalize } = await embed(
    element,
    {
      width: 'container',
      height: 'container',
      data: { values },
      params: [{ name: 'time', value: { x, labels } }],
      mark: { type: 'area', wiggleOrder: plan.ordered && optionOf(plan) },
      encoding: {
        x: {
          field: 'x',
          type: 'quantitative',
          scale: { nice: false, zero: false },
          axis: { values: ticks, labelExpr: LABEL },
        },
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
