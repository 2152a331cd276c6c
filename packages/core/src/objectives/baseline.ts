import type { Request } from '../input/request.ts';
import { centeredBaseline, heightsOf } from './heights.ts';
import { streamFitter } from './stream-baseline.ts';

/** The baseline of a stack as it is drawn, in the data's units. */
export function baselineOf({ table, options }: Request, order: readonly number[]): Float64Array {
  const { offset } = options;
  if (offset !== 'center' && offset !== 'wiggle') return new Float64Array(table.points);
  const heights = heightsOf(table);
  const centered = centeredBaseline(table, heights);
  const baseline =
    offset === 'center'
      ? centered
      : integrate(streamFitter(table, options)(order)[0], table.points);

  // Wiggle fixes a stream's shape but not its height: put each panel's centre of area at 0.
  for (let start = 0, end = 1; start < table.points; end++) {
    if (table.rates[end - 1] > 0) continue;
    let area = 0;
    let moment = 0;
    for (let t = start; t < end; t++) {
      area += centered[t];
      moment += centered[t] * (baseline[t] - centered[t]);
    }
    const shift = area && moment / area;
    for (; start < end; start++) baseline[start] -= shift;
  }
  return baseline.map((height) => height * 2 ** heights.exponent);
}

function integrate(rises: Float64Array, points: number): Float64Array {
  const heights = new Float64Array(points);
  for (let t = 1; t < points; t++) heights[t] = heights[t - 1] + rises[t - 1];
  return heights;
}
