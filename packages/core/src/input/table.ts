import type { Series } from '../types.ts';
import { describe, isList } from './check.ts';

const MAX_SERIES = 20_000;
const MAX_VALUES = 25_000_000;

/** Checked series, and what checking them found out. The values are not copied. */
export interface Table {
  series: Series;
  points: number;
  /** The lowest and highest of the values and 0. */
  min: number;
  max: number;
  /** Per step, 1 / its width in mean steps, or 0 if it leads from one panel to the next. */
  rates: Float64Array;
}

export function readTable(series: Series, x?: ArrayLike<number>, breaks: number[] = []): Table {
  const points = checkShape(series);
  let min = 0;
  let max = 0;
  for (let s = 0; s < series.length; s++) {
    const values = series[s];
    for (let t = 0; t < points; t++) {
      const value = values[t];
      if (typeof value === 'number') {
        if (value > max) max = value;
        else if (value < min) min = value;
        if (max < Infinity && min > -Infinity) continue;
      } else if (value === null || value === undefined) continue;
      throw new TypeError(
        `series ${s} has ${describe(value)} at position ${t}, not a finite number`,
      );
    }
  }
  return {
    series,
    points,
    min,
    max,
    rates: readRates(points, series.length ? x : undefined, breaks),
  };
}

/** Returns the number of points. */
function checkShape(series: Series): number {
  if (!Array.isArray(series)) {
    throw new TypeError(`series must be an array of arrays, not ${describe(series)}`);
  }
  const points = series[0]?.length ?? 0;
  if (series.length > MAX_SERIES || series.length * points > MAX_VALUES) {
    throw new RangeError(
      `${series.length} series of ${points} points exceed the limit of ${MAX_SERIES} series or ${MAX_VALUES} values`,
    );
  }
  for (const [s, values] of series.entries()) {
    if (!isList(values))
      throw new TypeError(`series ${s} must be an array, not ${describe(values)}`);
    if (values.length !== points) {
      throw new RangeError(`series ${s} has length ${values.length}, but series 0 has ${points}`);
    }
  }
  return points;
}

function readRates(
  points: number,
  x: ArrayLike<number> | undefined,
  breaks: number[],
): Float64Array {
  const rates = new Float64Array(Math.max(points - 1, 0)).fill(1);
  for (const point of breaks) rates[point - 1] = 0;
  if (!x) return rates;
  if (x.length !== points) {
    throw new RangeError(`x has length ${x.length}, but the series have ${points}`);
  }
  let span = 0;
  let steps = 0;
  for (let t = 0; t < points; t++) {
    const joined = rates[t - 1] > 0;
    if (!Number.isFinite(x[t]) || (joined && x[t] <= x[t - 1])) {
      throw new RangeError(
        `x has ${describe(x[t])} at position ${t}, but must be finite and increase`,
      );
    }
    if (joined) {
      span += x[t] - x[t - 1];
      steps++;
    }
  }
  return rates.map((joined, j) => joined && span / steps / (x[j + 1] - x[j]));
}
