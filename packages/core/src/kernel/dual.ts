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

/**
 * The inner loops of the lower bound. Arguments are indices of doubles in the buffer, and `matrix`
 * is the length of a matrix. `list` holds three integers for each of `count` pairs of layers f and
 * g: where the columns that they share start in f's row and in g's, and how many those are.
 * Lengths are even.
 */
export interface DualKernel {
  /** Sets each pair's amount to f's slopes times g's duals, less g's slopes times f's duals. */
  cross(list: number, count: number, amounts: number, matrix: number): void;
  /** Takes each pair's amount of g's slopes from f's middles, and adds as much of f's to g's. */
  shift(list: number, count: number, amounts: number, matrix: number): void;
  addScaled(target: number, source: number, length: number, factor: number): void;
  /**
   * At p = 1, moves the duals of a row towards the sign of its middles, by `pace` times the safe
   * step, and returns the tangents' value there.
   */
  ascend(row: number, length: number, matrix: number, pace: number): number;
  /** At p = 1, how much more a row costs than its tangents say, beneath half the row `border`. */
  excess(row: number, length: number, matrix: number, border: number): number;
}

const loadSimd = wasmLoader<DualKernel>(dualWasm);

/** A kernel whose zeroed buffer holds `length` doubles. */
export function createDualKernel(length: number): { kernel: DualKernel; doubles: Float64Array } {
  const simd = loadSimd(length * 8);
  const doubles = new Float64Array(simd?.buffer ?? new ArrayBuffer(length * 8), 0, length);
  return { kernel: simd?.kernel ?? plainDualKernel(doubles), doubles };
}

const clamp = (x: number, limit: number): number => Math.max(Math.min(x, limit), -limit);

/** Sums even and odd columns apart, as the SIMD lanes do, so that both kernels round alike. */
function plainDualKernel(doubles: Float64Array): DualKernel {
  const integers = new Int32Array(doubles.buffer);
  const addScaled: DualKernel['addScaled'] = (target, source, length, factor) => {
    for (let j = 0; j < length; j++) doubles[target + j] += doubles[source + j] * factor;
  };
  const crossLane = (entry: number, first: number, duals: number): number => {
    const f = integers[entry];
    const g = integers[entry + 1];
    let plus = 0;
    let minus = 0;
    for (let j = first; j < integers[entry + 2]; j += 2) {
      plus += doubles[f + j] * doubles[duals + g + j];
      minus += doubles[g + j] * doubles[duals + f + j];
    }
    return plus - minus;
  };

  return {
    cross(list, count, amounts, matrix) {
      const duals = MATRIX.duals * matrix;
      for (let i = 0, entry = 2 * list; i < count; i++, entry += 3) {
        doubles[amounts + i] = crossLane(entry, 0, duals) + crossLane(entry, 1, duals);
      }
    },

    shift(list, count, amounts, matrix) {
      const middles = MATRIX.middles * matrix;
      for (let i = 0, entry = 2 * list; i < count; i++, entry += 3) {
        const amount = doubles[amounts + i];
        if (amount === 0) continue;
        addScaled(middles + integers[entry], integers[entry + 1], integers[entry + 2], -amount);
        addScaled(middles + integers[entry + 1], integers[entry], integers[entry + 2], amount);
      }
    },

    addScaled,

    ascend(row, length, matrix, pace) {
      const lanes = [0, 0];
      for (let j = row; j < row + length; j++) {
        const size = doubles[j + MATRIX.sizes * matrix];
        const weight = doubles[j + MATRIX.weights * matrix];
        const middle = doubles[j + MATRIX.middles * matrix];
        const step = (pace * weight) / Math.max(doubles[j + MATRIX.reaches * matrix], 1e-100);
        const ahead = 2 * middle - doubles[j + MATRIX.lastMiddles * matrix];
        const pushed = doubles[j + MATRIX.duals * matrix] + step * ahead;
        const dual = clamp(pushed - clamp(pushed, step * size), weight);
        doubles[j + MATRIX.lastMiddles * matrix] = middle;
        doubles[j + MATRIX.duals * matrix] = dual;
        lanes[j & 1] += dual * middle + (weight - Math.abs(dual)) * size;
      }
      return lanes[0] + lanes[1];
    },

    excess(row, length, matrix, border) {
      const lanes = [0, 0];
      for (let j = 0, at = row; j < length; j++, at++) {
        const size = Math.abs(doubles[at]);
        const middle = doubles[border + j] - doubles[at];
        const dual = doubles[at + MATRIX.duals * matrix];
        const beyond = Math.max(Math.abs(middle), size) - size;
        const lost = Math.abs(dual) * size - dual * middle;
        lanes[j & 1] += doubles[at + MATRIX.weights * matrix] * beyond + lost;
      }
      return lanes[0] + lanes[1];
    },
  };
}
