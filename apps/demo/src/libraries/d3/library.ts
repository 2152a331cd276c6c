import { hasNegatives } from '../../data/traits.ts';
import { literal } from '../../export/literal.ts';
import { coreOptions } from '../../state/options.ts';
import type { Library, Plan } from '../types.ts';

function offsetOf({ file, settings: { shape }, ordered }: Plan): string {
  if (shape === 'stream') return ordered ? 'stackOffsetMinWiggle' : 'd3.stackOffsetSilhouette';
  if (shape === 'percent') return 'd3.stackOffsetExpand';
  return hasNegatives(file) ? 'd3.stackOffsetDiverging' : 'd3.stackOffsetNone';
}

function orderOf({ file, settings, ordered }: Plan): string {
  if (!ordered) return 'd3.stackOrderNone';
  const options = coreOptions(settings, file);
  return `stackOrderWiggle${Object.keys(options).length ? `.options(${literal(options, '  ')})` : ''}`;
}

function snippet(plan: Plan): string {
  const [order, offset] = [orderOf(plan), offsetOf(plan)];
  const used = `${order} ${offset}`.match(/stack(Order|OffsetMin)Wiggle/g);
  return `import * as d3 from 'd3';
${used ? `import { ${used.join(', ')} } from 'wiggle-core/d3';\n` : ''}import { labels, series } from './chart.json';

const stack = d3.stack()
  .keys(series)
  .value((t, { values }) => values[t])
  .order(${order})
  .offset(${offset});
const layers = stack(labels.keys());

const x = d3.scaleLinear([0, labels.length - 1], [0, 1000]);
const y = d3.scaleLinear(d3.extent(layers.flat(2)), [1000, 0]);
const area = d3.area()
  .x((_, t) => x(t)).y0(([a]) => y(a)).y1(([, b]) => y(b));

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
  obstacles: { exact: NO_PROOF, milp: NO_PROOF, stack: 'd3 draws no legend.' },
  theme: () => ({}),
  snippet,
  load: () => import('./draw.ts'),
};
