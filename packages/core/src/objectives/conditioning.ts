import type { Layout } from '../kernel/layout.ts';
import type { Section } from './criteria.ts';

/**
 * How much, per layer, the rounding of a border's slope may be magnified in the cost. At the sizes
 * that can be proven, that keeps the error well below the 10⁻⁹ of `optimal`.
 */
const MAX_MAGNIFICATION = 5e4;

/** A smaller cost is made of products that may have underflowed. */
const MIN_COST = 1e-250;

/**
 * Whether plain sums of slopes price every order accurately. They do not where a heavy layer hardly
 * moves, as a huge constant series does: if the slopes beneath it cancel, their rounding times its
 * weight can outgrow the whole cost. `noise` is the size of the numbers whose rounding the slopes
 * carry besides their own.
 */
export function isWellConditioned(
  doubles: Float64Array,
  { stride, weights }: Layout,
  count: number,
  { measure, start, end }: Section,
  noise: number,
): boolean {
  const isLinear = measure.p === 1;
  const mass = new Float64Array(end - start);
  const reach = new Float64Array(end - start).fill(noise);
  let leastCost = 0;
  for (let f = 0; f < count; f++) {
    for (let j = 0, at = f * stride + start; j < mass.length; j++, at++) {
      const size = Math.abs(doubles[at]);
      const weight = doubles[weights + at];
      mass[j] += weight;
      reach[j] += size;
      leastCost += weight * size * (isLinear ? 1 : size);
    }
  }
  if (mass.every((weight, j) => weight === 0 || reach[j] === 0)) return true;
  const power = isLinear ? 1 : 2;
  const worstCost = mass.reduce((sum, weight, j) => sum + weight * reach[j] ** power, 0);
  return leastCost > MIN_COST && worstCost <= leastCost * (MAX_MAGNIFICATION * count) ** power;
}
