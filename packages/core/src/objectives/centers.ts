import { power } from '../kernel/power.ts';

/** Enough for 12 digits. */
const BISECTIONS = 40;

/**
 * The c that minimises Σ weight · |value − c| (Di Bartolomeo and Hu, 2016), by quickselect. Where
 * a whole interval does, its middle. Overwrites both arrays.
 */
export function weightedMedian(values: Float64Array, weights: Float64Array, count: number): number {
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
export function weightedCenter(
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
  for (let round = 0; round < BISECTIONS && span; round++) {
    const middle = (low + high) / 2;
    let pull = 0;
    for (let k = 0; k < count; k++) {
      const distance = (values[k] - middle) / span;
      pull += weights[k] * Math.sign(distance) * power(distance, p - 1);
    }
    if (pull > 0) low = middle;
    else high = middle;
  }
  // A value of 0 may be so heavy that the last step of the bisection would cost more than all else.
  return low <= 0 && high >= 0 ? 0 : (low + high) / 2;
}
