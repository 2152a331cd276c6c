import type { Table } from '../input/table.ts';
import { power } from '../kernel/power.ts';
import type { CostOptions } from '../types.ts';
import { heightsOf } from './heights.ts';

/**
 * Returns a function from an order to the lowest border with the least wiggle, in the units of
 * `heightsOf` and starting from 0, valid until the next call. Steps are independent: in each, the baseline moves against the
 * centre of the borders' own movements.
 */
export function streamFitter(
  table: Table,
  { p = 1, weighted = true }: CostOptions,
): (order: readonly number[]) => Float64Array {
  const { series, points, rates } = table;
  const heights = heightsOf(table);
  const rows = series.map((_, s) => heights.of(s, 1).slice());
  const moves = new Float64Array(series.length + 1);
  const weights = new Float64Array(series.length + 1);
  const baseline = new Float64Array(points);
  let fitted: string | undefined;

  return (order) => {
    if (`${order}` === fitted) return baseline;
    fitted = `${order}`;
    for (let j = 0; j < rates.length; j++) {
      let count = 0;
      let move = 0;
      let below = 0;
      for (let k = 0; k <= order.length; k++) {
        const row = k < order.length ? rows[order[k]] : undefined;
        const above = row ? row[j] + row[j + 1] : 0;
        moves[count] = move;
        weights[count] = weighted ? below + above : 1;
        count += +(weights[count] > 0);
        if (row) move += row[j + 1] - row[j];
        below = above;
      }
      const center = p === 1 ? weightedMedian : weightedCenter;
      baseline[j + 1] = baseline[j] - (rates[j] && count && center(moves, weights, count, p));
    }
    return baseline;
  };
}

/**
 * The c that minimises Σ weight · |value − c| (Di Bartolomeo and Hu, 2016), by quickselect. Where
 * a whole interval does, its middle. Overwrites both arrays.
 */
function weightedMedian(values: Float64Array, weights: Float64Array, count: number): number {
  let total = 0;
  for (let k = 0; k < count; k++) total += weights[k];
  // Halves that differ by rounding alone count as equal, or rescaled data would pick another end.
  const slack = total * 1e-12;
  let low = -Infinity;
  let high = Infinity;
  let before = 0;
  for (let size = count; size > 0; ) {
    // Scattered, since borders come in patterns that would defeat any fixed choice.
    const pivot = values[((size * 40_503) % 65_521) % size];
    let less = before;
    let equal = 0;
    for (let k = 0; k < size; k++) {
      less += weights[k] * +(values[k] < pivot);
      equal += weights[k] * +(values[k] === pivot);
    }
    if (less >= total / 2 - slack) high = pivot;
    else if (less + equal <= total / 2 + slack) [low, before] = [pivot, less + equal];
    else return pivot;
    let kept = 0;
    for (let k = 0; k < size; k++) {
      const value = values[k];
      values[kept] = value;
      weights[kept] = weights[k];
      kept += +(value > low) & +(value < high);
    }
    size = kept;
  }
  return (low + high) / 2;
}

/**
 * The c that minimises Σ weight · |value − c|^p for p ≥ 2. At p = 2 that is the weighted mean
 * (Byron and Wattenberg, 2008); otherwise bisection finds the zero of the derivative.
 */
function weightedCenter(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  p: number,
): number {
  let total = 0;
  let moment = 0;
  let low = 0;
  let high = 0;
  for (let k = 0; k < count; k++) {
    total += weights[k];
    moment += weights[k] * values[k];
    if (values[k] < low) low = values[k];
    if (values[k] > high) high = values[k];
  }
  if (p === 2) return moment / total;
  const span = high - low;
  for (let round = 0; round < 40 && span; round++) {
    const middle = (low + high) / 2;
    let pull = 0;
    for (let k = 0; k < count; k++) {
      const distance = (values[k] - middle) / span;
      pull += weights[k] * Math.sign(distance) * power(distance, p - 1);
    }
    if (pull > 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
