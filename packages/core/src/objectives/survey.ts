import { LANES, type Layout } from '../kernel/layout.ts';
import type { Workspace } from '../kernel/workspace.ts';

/** Totals per layer. */
export interface Survey {
  /** Its weights: how much it minds the movement beneath it. */
  mass: Float64Array;
  /** Its absolute slopes: how much it moves what lies above it. */
  motion: Float64Array;
  /** The column pairs in its range: the work of visiting it. */
  extent: Int32Array;
}

/** Sets the kernel's ranges, and sums up each layer on the way. */
export function surveyLayers(
  { doubles, integers }: Workspace,
  { stride, weights, ranges }: Layout,
  layers: number,
): Survey {
  const mass = new Float64Array(layers);
  const motion = new Float64Array(layers);
  const extent = new Int32Array(layers);
  const isBlank = (at: number): boolean => doubles[at] === 0 && doubles[weights + at] === 0;
  for (let f = 0, row = 0; f < layers; f++, row += stride) {
    let start = 0;
    let end = stride;
    while (start < end && isBlank(row + end - 1)) end--;
    while (start < end && isBlank(row + start)) start++;
    let slopeSum = 0;
    let weightSum = 0;
    for (let at = row + start; at < row + end; at++) {
      slopeSum += Math.abs(doubles[at]);
      weightSum += doubles[weights + at];
    }
    start = LANES * Math.floor(start / LANES);
    end = LANES * Math.ceil(end / LANES);
    integers[ranges + 2 * f] = start;
    integers[ranges + 2 * f + 1] = end;
    mass[f] = weightSum;
    motion[f] = slopeSum;
    extent[f] = (end - start) / 2;
  }
  return { mass, motion, extent };
}
