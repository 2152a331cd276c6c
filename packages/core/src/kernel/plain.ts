import type { Kernel } from './kernel.ts';
import type { Layout } from './layout.ts';
import { power } from './power.ts';

/** The first column of the pair that the lowest set bit of a mask word stands for. */
const columnOf = (word: number, bits: number): number =>
  (word << 6) + ((31 - Math.clz32(bits & -bits)) << 1);

/**
 * The kernel without WebAssembly. It keeps separate sums for even and odd columns, as the two SIMD
 * lanes of assembly/stack.ts do, so that both round alike and lead to the same order.
 */
export function plainKernel(layout: Layout, doubles: Float64Array, integers: Int32Array): Kernel {
  const { stride, maskWords, weights, beneath, masks, order, prices, squaredFrom, p } = layout;
  const raise = (x: number, j: number): number =>
    j >= squaredFrom || p === 2 ? x * x : p === 1 ? Math.abs(x) : power(x, p);
  const overlap = (f: number, g: number, word: number): number =>
    integers[masks + f * maskWords + word] & integers[masks + g * maskWords + word];

  return {
    price(from, to) {
      const step = to > from ? 1 : -1;
      const f = integers[order + from];
      let work = 0;
      let total = 0;
      for (let k = from + step; k !== to + step; k += step) {
        const g = integers[order + k];
        let ownEven = 0;
        let ownOdd = 0;
        let otherEven = 0;
        let otherOdd = 0;
        for (let word = 0; word < maskWords; word++) {
          for (let bits = overlap(f, g, word); bits; bits &= bits - 1, work++) {
            const j = columnOf(word, bits);
            const fAt = f * stride + j;
            const gAt = g * stride + j;
            let shift = doubles[fAt] * -step;
            let low = doubles[beneath + gAt];
            let high = low + doubles[gAt];
            let x = raise(low + shift, j) - raise(high, j);
            let y = raise(high + shift, j) - raise(low, j);
            ownEven += doubles[weights + fAt] * (y - x);
            otherEven += doubles[weights + gAt] * (y + x);
            shift = doubles[fAt + 1] * -step;
            low = doubles[beneath + gAt + 1];
            high = low + doubles[gAt + 1];
            x = raise(low + shift, j) - raise(high, j);
            y = raise(high + shift, j) - raise(low, j);
            ownOdd += doubles[weights + fAt + 1] * (y - x);
            otherOdd += doubles[weights + gAt + 1] * (y + x);
          }
        }
        total += otherEven + ownEven * step + (otherOdd + ownOdd * step);
        doubles[prices + k] = total;
      }
      return work;
    },

    move(from, to) {
      const step = to > from ? 1 : -1;
      const f = integers[order + from];
      let work = 0;
      for (let k = from; k !== to; k += step) {
        const g = integers[order + k + step];
        for (let word = 0; word < maskWords; word++) {
          for (let bits = overlap(f, g, word); bits; bits &= bits - 1, work++) {
            for (let j = columnOf(word, bits), end = j + 2; j < end; j++) {
              doubles[beneath + f * stride + j] += doubles[g * stride + j] * step;
              doubles[beneath + g * stride + j] -= doubles[f * stride + j] * step;
            }
          }
        }
        integers[order + k] = g;
      }
      integers[order + to] = f;
      return work;
    },

    cost(f, border) {
      let even = 0;
      let odd = 0;
      for (let word = 0; word < maskWords; word++) {
        for (let bits = overlap(f, f, word); bits; bits &= bits - 1) {
          const j = columnOf(word, bits);
          const fAt = f * stride + j;
          let low = doubles[border + j];
          even += doubles[weights + fAt] * (raise(low, j) + raise(low + doubles[fAt], j));
          low = doubles[border + j + 1];
          odd += doubles[weights + fAt + 1] * (raise(low, j) + raise(low + doubles[fAt + 1], j));
        }
      }
      return even + odd;
    },

    lay(f, border, direction) {
      for (let word = 0; word < maskWords; word++) {
        for (let bits = overlap(f, f, word); bits; bits &= bits - 1) {
          for (let j = columnOf(word, bits), end = j + 2; j < end; j++) {
            doubles[beneath + f * stride + j] = doubles[border + j];
            doubles[border + j] += doubles[f * stride + j] * direction;
          }
        }
      }
    },
  };
}
