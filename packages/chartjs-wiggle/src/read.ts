import type { Chart, ChartMeta } from 'chart.js';
import { align, type ChartSeries, type ChartStack, type Points } from 'wiggle-core/charts';
import type { Group } from './groups.ts';
import { getPoints, isFloating } from './internals.ts';

/** A visible dataset of a stack. */
export interface Band extends ChartSeries {
  meta: ChartMeta;
  /** -1 if it lies on the negative side, 0 if on both, and otherwise 1. */
  sign: number;
  /** Whether a point has no value, as opposed to there being no point. */
  hasNulls: boolean;
}

export interface Stack extends ChartStack {
  group: Group;
  series: Band[];
}

interface Reading extends Points, Pick<Band, 'sign' | 'hasNulls'> {
  floats: boolean;
}

export function nameOf(meta: ChartMeta): string {
  return String(meta.controller.getDataset().label ?? `Dataset ${meta.index + 1}`);
}

/** Reads a group's visible datasets, or returns the reason to leave them as written. */
export function readStack(chart: Chart, group: Group): Stack | string {
  const { indexScale, valueScale } = group;
  if (valueScale.type === 'logarithmic') {
    return "on a logarithmic axis, a band's place decides its thickness";
  }

  const visible = identify(group.metas).filter(({ meta }) => chart.isDatasetVisible(meta.index));
  const readings = visible.map(({ meta }) => readDataset(meta, indexScale.axis, valueScale.axis));
  if (readings.some(({ floats }) => floats)) return 'its floating bars would change their range';
  if (
    valueScale.options.stacked === 'single' &&
    readings.some(({ sign }) => sign === 0 || sign !== readings[0].sign)
  ) {
    return "with stacked: 'single', its positive and negative values overlap";
  }

  const aligned = align(readings);
  if (!aligned) return 'a series has two values at one position';
  const isProportional = indexScale.type !== 'timeseries' && indexScale.type !== 'logarithmic';
  return {
    group,
    key: group.key,
    name: group.name,
    series: visible.map((identity, s) => ({
      ...identity,
      values: aligned.rows[s],
      sign: readings[s].sign,
      hasNulls: readings[s].hasNulls,
    })),
    x: isProportional ? aligned.x : undefined,
    offset: 'zero',
    takesBaseline: false,
  };
}

/** Keys go by label, as many apps replace their dataset objects in every update. */
function identify(metas: ChartMeta[]): Pick<Band, 'meta' | 'name' | 'key'>[] {
  const counts = new Map<string, number>();
  return metas.map((meta) => {
    const name = nameOf(meta);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return { meta, name, key: `${count}:${name}` };
  });
}

function readDataset(meta: ChartMeta, indexAxis: string, valueAxis: string): Reading {
  const points = getPoints(meta);
  const x = new Float64Array(points.length);
  const values = new Float64Array(points.length);
  let length = 0;
  let positive = false;
  let negative = false;
  let hasNulls = false;
  let floats = false;
  for (const point of points) {
    const position = point[indexAxis];
    const parsed = point[valueAxis];
    const value = typeof parsed === 'number' ? parsed : NaN;
    hasNulls ||= Number.isNaN(value);
    // Chart.js does not draw a point that has no position.
    if (!Number.isFinite(position)) continue;
    x[length] = position as number;
    values[length++] = value;
    positive ||= value > 0;
    negative ||= value < 0;
    floats ||= isFloating(point);
  }
  const sign = negative ? (positive ? 0 : -1) : 1;
  return { x: x.subarray(0, length), values: values.subarray(0, length), sign, hasNulls, floats };
}
