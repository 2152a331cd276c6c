import type { Layout } from '../kernel/layout.ts';

/**
 * Scales all slopes by one factor, and returns it. With `toOne`, the steepest border of any order
 * becomes 1, so that nothing in a mix depends on the data's scale. Otherwise the factor is the power
 * of two, and so exact, that leaves the most room for a high `p` without overflow.
 */
export function scaleSlopes(
  doubles: Float64Array,
  { stride, weights, p }: Layout,
  toOne: boolean,
): number {
  // Per column, the sum of the rises and that of the falls.
  const sums = new Float64Array(2 * stride);
  for (let at = 0; at < weights; at++) {
    sums[(at % stride) + (doubles[at] < 0 ? stride : 0)] += Math.abs(doubles[at]);
  }
  const steepest = sums.reduce((a, b) => Math.max(a, b), 0) || 1;
  const scale = toOne ? 1 / steepest : 2 ** Math.floor(Math.min(800 / p, 8) - Math.log2(steepest));
  for (let at = 0; at < weights; at++) doubles[at] *= scale;
  return scale;
}
