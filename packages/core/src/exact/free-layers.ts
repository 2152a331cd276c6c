import { joinParts } from '../objectives/split.ts';
import type { Stack } from '../solvers/stack.ts';

/** The rows of the layers that are not pinned, numbered from 0 as in `stack.layers`. */
export interface FreeLayers {
  slopes: Float64Array[];
  weights: Float64Array[];
  /** The slope of what lies beneath them all. */
  ground: Float64Array;
}

export function freeLayersOf({ model: { doubles, layout, width }, layers }: Stack): FreeLayers {
  const row = (start: number): Float64Array => doubles.subarray(start, start + width);
  const joined = (start: number): Float64Array =>
    width < layout.stride
      ? row(start).map((_, j) => joinParts(doubles, start + j, width, layout.stride))
      : row(start);
  return {
    slopes: layers.map((f) => joined(f * layout.stride)),
    weights: layers.map((f) => row(layout.weights + f * layout.stride)),
    ground: joined(layout.ground),
  };
}

/** Whether it can matter which of two layers is the lower one. */
export function interact({ slopes, weights }: FreeLayers, f: number, g: number): boolean {
  return slopes[f].some((slope, j) => (slope && weights[g][j]) || (slopes[g][j] && weights[f][j]));
}

/**
 * Sorts `order` so that it respects `isBelow`, and otherwise changes it as little as it can. A
 * cycle is broken at its first layer.
 */
export function sortTopologically(
  order: number[],
  isBelow: (f: number, g: number) => boolean,
): number[] {
  const rest = [...order];
  return order.map(() => {
    const next = rest.findIndex((g) => !rest.some((f) => f !== g && isBelow(f, g)));
    return rest.splice(Math.max(next, 0), 1)[0];
  });
}
