import type { Layout } from '../kernel/layout.ts';
import type { Workspace } from '../kernel/workspace.ts';

/** Totals per layer. */
export interface Survey {
  /** Its weights: how much it minds the movement beneath it. */
  mass: Float64Array;
  /** Its absolute slopes: how much it moves what lies above it. */
  motion: Float64Array;
  /** The column pairs in which it has slope or weight: the work of visiting it. */
  extent: Int32Array;
}

/** Sets the kernel's masks, and sums up each layer on the way. */
export function surveyLayers(
  { doubles, integers }: Workspace,
  layout: Layout,
  layers: number,
): Survey {
  const { stride, weights, masks, maskWords } = layout;
  const mass = new Float64Array(layers);
  const motion = new Float64Array(layers);
  const extent = new Int32Array(layers);
  for (let f = 0; f < layers; f++) {
    for (let j = 0; j < stride; j += 2) {
      const at = f * stride + j;
      const slope = Math.abs(doubles[at]) + Math.abs(doubles[at + 1]);
      const weight = doubles[weights + at] + doubles[weights + at + 1];
      if (slope + weight === 0) continue;
      integers[masks + f * maskWords + (j >> 6)] |= 1 << ((j >> 1) & 31);
      mass[f] += weight;
      motion[f] += slope;
      extent[f]++;
    }
  }
  return { mass, motion, extent };
}
