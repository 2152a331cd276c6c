import { hasNegatives } from '../../data/traits.ts';
import { literal, Variable } from '../../export/literal.ts';
import { coreOptions } from '../../state/options.ts';
import { NO_SIMPLE_ORDERS } from '../../state/settings.ts';
import type { Library, Plan } from '../types.ts';

function offsetOf({ file, settings: { shape, p }, ordered }: Plan): string {
  if (shape === 'percent') return 'd3.stackOffsetExpand';
  if (shape === 'stacked')
    return hasNegatives(file) ? 'd3.stackOffsetDiverging' : 'd3.stackOffsetNone';
  if (!ordered) return 'd3.stackOffsetSilhouette';
  return `stackOffsetMinWiggle.options({ ${p === 1 ? '' : `p: ${p}, `}x })`;
}

function orderOf({ file, settings, ordered }: Plan): string {
  if (!ordered) return 'd3.stackOrderNone';
  const options = { ...coreOptions(settings, file), x: new Variable('x') };
  return `stackOrderWiggle.options(${literal(options, '  ')})`;
}

function snippet(plan: Plan): string {
  const [order, offset] = [orderOf(plan), offsetOf(plan)];
  const used = `${order} ${offset}`.match(/stack(Order|OffsetMin)Wiggle/g);
  return `import * as d3 from 'd3';
${used ? `import { ${used.join(', ')} } from 'wiggle-core/d3';\n` : ''}import { x, series } from './chart.json';

const stack = d3.stack()
  .keys(series)
  .value((t, { values }) => values[t])
  .order(${order})
  .offset(${offset});
const layers = stack(x.keys());

const time = d3.scaleLinear(d3.extent(x), [0, 1000]);
const y = d3.scaleLinear(d3.extent(layers.flat(2)), [1000, 0]);
const area = d3.area()
  .x((_, t) => time(x[t]))
  .y0(([a]) => y(a)).y1(([, b]) => y(b));

d3.select('#chart').append('svg')
  .attr('width', '100%').attr('height', '100%')
  .attr('viewBox', '0 0 1000 1000')
  .attr('preserveAspectRatio', 'none')
  .selectAll().data(layers).join('path')
  .attr('d', area.curve(d3.curveMonotoneX))
  .attr('fill', ({ key }) => key.color)
  .append('title').text(({ key }) => key.name);`;
}

const NO_PROOF = 'A d3 order cannot wait for a proof.';

export const d3: Library = {
  name: 'd3',
  peers: 'd3',
  adapter: 'wiggle-core',
  folder: 'core',
  summary: 'An order and an offset for d3.stack().',
  obstacles: { ...NO_SIMPLE_ORDERS, exact: NO_PROOF, milp: NO_PROOF, stack: 'd3 draws no legend.' },
  theme: () => ({}),
  snippet,
  load: () => import('./draw.ts'),
};
