import dualWasm from './dual-wasm.generated.ts';
import { wasmLoader } from './wasm.ts';

/** The matrices in the buffer of a `DualKernel`, in the order in which assembly/dual.ts expects them. */
export const MATRIX = {
  slopes: 0,
  /** The absolute slopes. */
  sizes: 1,
  weights: 2,
  lastMiddles: 3,
  /** The gradients of the tangents that stand in for the cost. */
  duals: 4,
  /** The sum of the slopes of a layer's two borders. */
  middles: 5,
  /** How far the pairs that are still open can move a middle. */
  reaches: 6,
  /** For p > 1: the middles at which the tangents touch. */
  anchors: 7,
} as const;

/** The inner loops of the lower bound. Arguments are indices into the buffer; lengths are even. */
export interface DualKernel {
  /** f's slopes times g's duals, less g's slopes times f's duals. `duals` is where those start. */
  cross(f: number, g: number, length: number, duals: number): number;
  addScaled(target: number, source: number, length: number, factor: number): void;
  /**
   * At p = 1, moves the duals of a row towards the sign of its middles, and returns the tangents'
   * value there. `matrix` is the length of a matrix.
   */
  ascend(row: number, length: number, matrix: number): number;
}

const loadSimd = wasmLoader<DualKernel>(dualWasm);

export function createDualKernel(matrix: number): { kernel: DualKernel; doubles: Float64Array } {
  const length = matrix * Object.keys(MATRIX).length;
  const simd = loadSimd(length * 8);
  const doubles = new Float64Array(simd?.buffer ?? new ArrayBuffer(length * 8), 0, length);
  return { kernel: simd?.kernel ?? plainDualKernel(doubles), doubles };
}

const clamp = (x: number, limit: number): number => Math.max(Math.min(x, limit), -limit);

/** Sums even and odd columns apart, as the SIMD lanes do, so that both kernels round alike. */
function plainDualKernel(doubles: Float64Array): DualKernel {
  return {
    cross(f, g, length, duals) {
      const lane = (first: number): number => {
        let plus = 0;
        let minus = 0;
        for (let j = first; j < length; j += 2) {
          plus += doubles[f + j] * doubles[duals + g + j];
          minus += doubles[g + j] * doubles[duals + f + j];
        }
        return plus - minus;
      };
      return lane(0) + lane(1);
    },

    addScaled(target, source, length, factor) {
      for (let j = 0; j < length; j++) doubles[target + j] += doubles[source + j] * factor;
    },

    ascend(row, length, matrix) {
      const lanes = [0, 0];
      for (let j = row; j < row + length; j++) {
        const size = doubles[j + MATRIX.sizes * matrix];
        const weight = doubles[j + MATRIX.weights * matrix];
        const middle = doubles[j + MATRIX.middles * matrix];
        const step = weight / Math.max(doubles[j + MATRIX.reaches * matrix], 1e-100);
        const ahead = 2 * middle - doubles[j + MATRIX.lastMiddles * matrix];
        const pushed = doubles[j + MATRIX.duals * matrix] + step * ahead;
        const dual = clamp(pushed - clamp(pushed, step * size), weight);
        doubles[j + MATRIX.lastMiddles * matrix] = middle;
        doubles[j + MATRIX.duals * matrix] = dual;
        lanes[j & 1] += dual * middle + (weight - Math.abs(dual)) * size;
      }
      return lanes[0] + lanes[1];
    },
  };
}
