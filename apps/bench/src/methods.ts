import { createRequire } from 'node:module';
import * as d3 from 'd3-shape';
import * as core from 'wiggle-core';
import { denseUpwardsOpt } from './dense.ts';

export type Method = (series: Float64Array[]) => number[];

export const ours =
  (options: core.OrderOptions, { orderSeries } = core): Method =>
  (series) =>
    orderSeries(series, options).order;

/** A second copy of core that found no WebAssembly, and so runs on the plain kernel for good. */
export function loadPlainCore(): typeof core {
  const plain: typeof core = createRequire(import.meta.url)('wiggle-core');
  const { WebAssembly } = globalThis;
  Object.assign(globalThis, { WebAssembly: undefined });
  plain.orderSeries([[1, 2]]);
  Object.assign(globalThis, { WebAssembly });
  return plain;
}

/** The series as d3-shape stacks them, from the baseline outwards. */
export function d3Stack(
  series: Float64Array[],
  order: typeof d3.stackOrderNone,
  offset = d3.stackOffsetNone,
): d3.Series<number, number>[] {
  const stack = d3
    .stack<number, number>()
    .keys([...series.keys()])
    .value((t, s) => series[s][t]);
  return stack
    .order(order)
    .offset(offset)([...series[0].keys()])
    .sort((a, b) => a.index - b.index);
}

const fromD3 =
  (order: typeof d3.stackOrderNone): Method =>
  (series) =>
    d3Stack(series, order).map(({ key }) => key);

export const METHODS: Record<string, Method> = {
  'input order': (series) => [...series.keys()],
  'd3 ascending': fromD3(d3.stackOrderAscending),
  'd3 descending': fromD3(d3.stackOrderDescending),
  'd3 appearance': fromD3(d3.stackOrderAppearance),
  'd3 insideOut': fromD3(d3.stackOrderInsideOut),
  bestFirst: ours({ method: 'bestFirst' }),
  twoOpt: ours({ method: 'twoOpt' }),
  'dense UpwardsOpt': denseUpwardsOpt,
  upwardsOpt: ours({ method: 'upwardsOpt' }),
  'upwardsOpt, threshold 0': ours({ method: 'upwardsOpt', threshold: 0 }),
  auto: ours({}),
};
