import * as d3 from 'd3';
import { wiggleCost } from 'wiggle-core';
import { stackOffsetMinWiggle, stackOrderWiggle } from 'wiggle-core/d3';
import { hasNegatives, valuesOf } from '../../data/traits.ts';
import { coreOptions } from '../../state/options.ts';
import type { ChartFile, Drawing, Plan, Report } from '../types.ts';

type Key = ChartFile['series'][number];
type Layer = d3.Series<number, Key>;

export function draw(element: HTMLElement, plan: Plan): Drawing {
  const { x, series } = plan.file;
  const stack = d3
    .stack<number, Key>()
    .keys(series)
    .value((t, { values }) => values[t])
    .offset(offsetOf(plan));
  if (plan.ordered) stack.order(stackOrderWiggle.options(coreOptions(plan.settings, plan.file)));
  const layers = stack(x.keys());

  const time = d3.scaleLinear(d3.extent(x) as number[], [0, 1000]);
  const y = d3.scaleLinear(d3.extent(layers.flat(2)) as number[], [1000, 0]);
  const area = d3.area<number[]>(
    (_, t) => time(x[t]),
    ([a]) => y(a),
    ([, b]) => y(b),
  );
  const svg = d3.select(element).append('svg');
  svg
    .attr('width', '100%')
    .attr('height', '100%')
    .attr('viewBox', '0 0 1000 1000')
    .attr('preserveAspectRatio', 'none')
    .selectAll()
    .data(layers)
    .join('path')
    .attr('d', area.curve(d3.curveMonotoneX))
    .attr('fill', ({ key }) => key.color)
    .append('title')
    .text(({ key }) => key.name);
  return {
    report: () => (plan.ordered ? reportOn(layers, plan) : undefined),
    destroy: () => svg.remove(),
  };
}

function offsetOf({ file, settings: { shape, p }, ordered }: Plan): typeof d3.stackOffsetNone {
  if (shape === 'stream')
    return ordered ? stackOffsetMinWiggle.options({ p, x: file.x }) : d3.stackOffsetSilhouette;
  if (shape === 'percent') return d3.stackOffsetExpand;
  return hasNegatives(file) ? d3.stackOffsetDiverging : d3.stackOffsetNone;
}

function reportOn(layers: Layer[], { file, settings }: Plan): Report {
  const written = [...layers.keys()];
  const order = d3.sort(written, (s) => layers[s].index);
  const [cost, inputCost] = [order, written].map((one) =>
    wiggleCost(valuesOf(file), one, coreOptions(settings, file)),
  );
  return { order: order.map((s) => file.series[s].name), cost, inputCost, optimal: false };
}
