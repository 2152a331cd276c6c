import type { Series } from '../types.ts';
import { describe } from './check.ts';
import { seriesError } from './errors.ts';

const MAX_SERIES = 20_000;
const MAX_VALUES = 25_000_000;

/** Series of equal length, and what a look at their values found. The values are not copied. */
export interface Table {
  series: Series;
  points: number;
  /** The lowest and highest of the values and 0. */
  min: number;
  max: number;
  /** Per step, 1 / its width in mean steps, or 0 if it leads from one panel to the next. */
  rates: Float64Array;
}

export function checkSize(count: number, points: number): void {
  if (count > MAX_SERIES || count * points > MAX_VALUES) {
    throw new RangeError(
      `the data exceed the limit of ${MAX_SERIES} series or ${MAX_VALUES} values`,
    );
  }
}

/** `breaks` are the points at which a further panel starts; see `ChartStack`. */
export function readTable(series: Series, x?: ArrayLike<number>, breaks: number[] = []): Table {
  const points = series[0]?.length ?? 0;
  checkSize(series.length, points);
  let min = 0;
  let max = 0;
  for (let s = 0; s < series.length; s++) {
    const values = series[s];
    for (let t = 0; t < points; t++) {
      const value = values[t] ?? 0;
      if (typeof value !== 'number' || Math.abs(value) === Infinity) throw badValue(value, s, t);
      if (value > max) max = value;
      else if (value < min) min = value;
    }
  }
  return { series, points, min, max, rates: ratesOf(points, x, breaks) };
}

function badValue(value: unknown, s: number, position: number): Error {
  return seriesError(TypeError, {
    series: [s],
    position,
    reword: (nameOf) =>
      `series ${nameOf(s)} has ${describe(value)} at position ${position}, not a finite number`,
  });
}

function ratesOf(points: number, x: ArrayLike<number> | undefined, breaks: number[]): Float64Array {
  const widths = new Float64Array(Math.max(points - 1, 0)).map((_, j) => (x ? x[j + 1] - x[j] : 1));
  for (const point of breaks) widths[point - 1] = 0;
  const mean = widths.reduce((sum, width) => sum + width, 0) / (widths.length - breaks.length);
  return widths.map((width) => (width > 0 ? mean / width : 0));
}
