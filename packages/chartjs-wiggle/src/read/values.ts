import type { ChartMeta } from 'chart.js';
import { type Aligned, align, type Points } from 'wiggle-core/charts';
import { getPoints, getUndecimated, isFloating } from '../internals.ts';
import type { Group } from './groups.ts';

/** A dataset's values at the positions of its whole stack. */
export interface Row {
  meta: ChartMeta;
  hidden: boolean;
  /** NaN where it has a null, or no point. */
  values: Float64Array;
  /** -1 if it lies on the negative side, 0 if on both, and otherwise 1. */
  sign: number;
  /** How many of its points have no value. */
  nulls: number;
  /** Whether it has no point at some position of the stack. */
  isSparse: boolean;
  /** Whether it has two points at one position. */
  repeats: boolean;
  /** Whether it has bars from one value to another. */
  floats: boolean;
}

type Reading = Points & Pick<Row, 'sign' | 'nulls' | 'floats'>;

/** Reads a group's datasets onto common, increasing positions. */
export function readRows({ metas, indexScale }: Group): { rows: Row[]; positions: Float64Array } {
  const readings = metas.map((meta) => readDataset(meta, indexScale.axis === 'x'));
  let distinct: Points[] = readings;
  let aligned = align(distinct);
  if (!aligned) {
    distinct = readings.map(withoutRepeats);
    aligned = align(distinct) as Aligned;
  }
  const { x: positions, rows } = aligned;
  return {
    positions,
    rows: readings.map(({ x, sign, nulls, floats }, s) => ({
      meta: metas[s],
      hidden: !metas[s].controller.chart.isDatasetVisible(metas[s].index),
      values: rows[s],
      sign,
      nulls,
      floats,
      isSparse: distinct[s].x.length < positions.length,
      repeats: distinct[s].x.length < x.length,
    })),
  };
}

function readDataset(meta: ChartMeta, isUpright: boolean): Reading {
  // Decimation thins each dataset out differently, and anew on every zoom.
  const points = getUndecimated(meta) ?? getPoints(meta);
  const x = new Float64Array(points.length);
  const values = new Float64Array(points.length);
  let length = 0;
  let nulls = 0;
  let positive = false;
  let negative = false;
  for (const point of points) {
    const position = isUpright ? point.x : point.y;
    // Chart.js does not draw a point that has no position.
    if (!Number.isFinite(position)) continue;
    const parsed = isUpright ? point.y : point.x;
    const value = typeof parsed === 'number' ? parsed : NaN;
    if (value > 0) positive = true;
    else if (value < 0) negative = true;
    else if (value !== 0) nulls++;
    x[length] = position as number;
    values[length++] = value;
  }
  return {
    x: x.subarray(0, length),
    values: values.subarray(0, length),
    sign: negative ? (positive ? 0 : -1) : 1,
    nulls,
    floats: meta.type === 'bar' && points.some(isFloating),
  };
}

/** Of several values at one position, Chart.js stacks other datasets on the last. */
function withoutRepeats({ x, values }: Points): Points {
  const last = new Map(Array.from(x, (position, i) => [position, values[i]]));
  return { x: Float64Array.from(last.keys()), values: Float64Array.from(last.values()) };
}
