import { power } from '../kernel/power.ts';
import type { Columns } from './columns.ts';
import type { Measure } from './criteria.ts';
import { joinParts } from './split.ts';

/**
 * Criteria grow with different powers of the data's scale, so each is divided by its typical cost
 * before it gets its share. That is its cost if every border moved by the root of the summed
 * squares of the slopes, which depends on no order.
 */
export function balanceMix(
  doubles: Float64Array,
  { sections, width, layout: { stride, weights } }: Columns,
  count: number,
): void {
  const typical = new Map<Measure, number>();
  for (const { measure, start, end } of sections) {
    const squares = new Float64Array(end - start);
    const mass = new Float64Array(end - start);
    for (let f = 0; f < count; f++) {
      for (let j = 0, at = f * stride + start; j < mass.length; j++, at++) {
        const slope = joinParts(doubles, at, width, stride);
        squares[j] += slope * slope;
        mass[j] += doubles[weights + at];
      }
    }
    const cost = mass.reduce((sum, m, j) => sum + m * power(Math.sqrt(squares[j]), measure.p), 0);
    typical.set(measure, (typical.get(measure) ?? 0) + cost);
  }
  for (const { measure, start, end } of sections) {
    const cost = typical.get(measure);
    const factor = cost ? measure.share / cost : 0;
    for (let f = 0; f <= count; f++) {
      for (let j = start; j < end; j++) doubles[weights + f * stride + j] *= factor;
    }
  }
}
