import { importLines, optionLine, optionOf } from '../snippet.ts';
import type { Library, Plan } from '../types.ts';
import { LABEL, STACKS } from './encoding.ts';
import { theme } from './theme.ts';

function snippet(plan: Plan): string {
  const { shape } = plan.settings;
  return `import embed from 'vega-wiggle/embed';
${importLines('vega-wiggle', plan)}

const values = series.flatMap(({ name, values }, index) =>
  values.map((y, t) => ({ name, index, x: x[t], y })));
const range = series.map(({ color }) => color);
const labelExpr = '${LABEL}';

embed('#chart', {
  width: 'container', height: 'container',
  data: { values },
  params: [{ name: 'time', value: { x, labels } }],
  mark: {
    type: 'area',
    ${optionLine(plan.ordered && optionOf(plan), '    ')}
  },
  encoding: {
    x: { field: 'x', type: 'quantitative',
      scale: { nice: false, zero: false },
      axis: { values: ticks, labelExpr } },
    y: { field: 'y', type: 'quantitative',
      stack: '${STACKS[shape]}'${shape === 'stream' ? ', axis: null' : ''} },
    color: { field: 'name', sort: null, scale: { range } },
    order: { field: 'index', type: 'quantitative' },
    tooltip: { field: 'name' },
  },
}, theme);`;
}

export const vega: Library = {
  name: 'Vega-Lite',
  peers: 'vega vega-lite vega-embed',
  adapter: 'vega-wiggle',
  folder: 'vega-wiggle',
  summary: 'One mark property, inside the dataflow.',
  obstacles: {},
  theme,
  snippet,
  load: () => import('./draw.ts'),
};
