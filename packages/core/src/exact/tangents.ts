import { createDualKernel, type DualKernel, MATRIX } from '../kernel/dual.ts';
import { power } from '../kernel/power.ts';
import type { Stack } from '../solvers/stack.ts';
import { freeLayersOf } from './free-layers.ts';

/** The share of a sum's terms that rounding may add to it: about a hundred units in the last place. */
const ROUNDING = 1e-14;

/**
 * Linear stand-ins for the layers' costs, which never exceed them.
 *
 * Let z(f, g) be 1 if f lies below g and −1 if above. The slopes of layer f's two borders add up to
 * M = 2·ground + Σ_g d[g] + Σ_g z(g, f)·d[g], its "middle". Its cost is convex in M, so any tangent
 * bounds it from below and is linear in z. At p = 1 the tangents are
 * |D| + |D + d| ≥ s·M + (1 − |s|)·|d| for s in [−1, 1], and s = 0 is Lemma 3.1 of the paper.
 */
export class Tangents {
  readonly #kernel: DualKernel;
  readonly #doubles: Float64Array;
  readonly #matrix: number;
  readonly #stride: number;
  readonly #p: number;
  readonly #squaredFrom: number;
  /** Per layer, the columns outside which it has neither slope nor weight. */
  readonly #starts: number[];
  readonly #ends: number[];
  /** Per column, about the gradient of a unit of weight's cost. */
  readonly #steepness: Float64Array;
  readonly #ground: Float64Array;
  /** Per layer, its tangents' value at the last `ascend`. */
  readonly #values: Float64Array;

  /** Per layer, more than rounding can add to its tangents. Their terms may dwarf their sum. */
  readonly margins: number[];

  /** Starts with every z at 0 and every pair open. */
  constructor(stack: Stack) {
    const { slopes, weights, ground } = freeLayersOf(stack);
    const { p } = stack.model.layout;
    const stride = stack.model.width;
    const squaredFrom = Math.min(stack.model.layout.squaredFrom, stride);
    const matrix = slopes.length * stride;
    const { kernel, doubles } = createDualKernel(matrix);
    this.#kernel = kernel;
    this.#doubles = doubles;
    this.#matrix = matrix;
    this.#stride = stride;
    this.#p = p;
    this.#squaredFrom = squaredFrom;
    this.#ground = ground;
    this.#values = new Float64Array(slopes.length);

    const middles = ground.map((base, j) => slopes.reduce((sum, d) => sum + d[j], 2 * base));
    const reaches = ground.map((_, j) => slopes.reduce((sum, d) => sum + Math.abs(d[j]), 0));
    for (const [f, d] of slopes.entries()) {
      const set = (which: number, row: Float64Array): void =>
        doubles.set(row, which * matrix + f * stride);
      set(MATRIX.slopes, d);
      set(MATRIX.sizes, d.map(Math.abs));
      set(MATRIX.weights, weights[f]);
      set(MATRIX.middles, middles);
      set(MATRIX.anchors, middles);
      set(
        MATRIX.reaches,
        reaches.map((reach, j) => reach - Math.abs(d[j])),
      );
    }
    this.#starts = slopes.map(
      (d, f) =>
        Math.max(
          d.findIndex((x, j) => x !== 0 || weights[f][j] > 0),
          0,
        ) & ~1,
    );
    this.#ends = slopes.map(
      (d, f) => (d.findLastIndex((x, j) => x !== 0 || weights[f][j] > 0) + 2) & ~1,
    );
    this.#steepness = reaches.map((reach, j) => power(reach, (j < squaredFrom ? p : 2) - 1));
    const worstCosts = ground.map((base, j) => {
      const exponent = j < squaredFrom ? p : 2;
      return 2 * exponent * power(Math.abs(base) + reaches[j], exponent);
    });
    this.margins = weights.map(
      (row) => ROUNDING * row.reduce((sum, weight, j) => sum + weight * worstCosts[j], 0),
    );
    this.restart();
  }

  /** About how much z(f, g) can change the cost. 0 if it cannot at all. */
  importance(f: number, g: number): number {
    const doubles = this.#doubles;
    const sizes = MATRIX.sizes * this.#matrix;
    const weights = MATRIX.weights * this.#matrix;
    let total = 0;
    for (let j = 0, a = f * this.#stride, b = g * this.#stride; j < this.#stride; j++, a++, b++) {
      const pull =
        doubles[sizes + a] * doubles[weights + b] + doubles[sizes + b] * doubles[weights + a];
      if (pull) total += Math.max(pull * this.#steepness[j], Number.MIN_VALUE);
    }
    return total;
  }

  /** The coefficient of z(f, g) in the sum of the tangents. */
  coefficient(f: number, g: number): number {
    const start = Math.max(this.#starts[f], this.#starts[g]);
    const length = Math.max(Math.min(this.#ends[f], this.#ends[g]) - start, 0);
    const stride = this.#stride;
    return this.#kernel.cross(
      f * stride + start,
      g * stride + start,
      length,
      MATRIX.duals * this.#matrix,
    );
  }

  /** Adds to z(f, g). */
  shift(f: number, g: number, change: number): void {
    this.#exchange(f, g, MATRIX.middles, MATRIX.slopes, -change, change);
  }

  /** Notes that z(f, g) will change no more, which lets the tangents take longer steps. */
  close(f: number, g: number): void {
    this.#exchange(f, g, MATRIX.reaches, MATRIX.sizes, -1, -1);
  }

  /** Forgets in which direction the middles were moving. */
  restart(): void {
    const matrix = this.#matrix;
    this.#doubles.copyWithin(
      MATRIX.lastMiddles * matrix,
      MATRIX.middles * matrix,
      (MATRIX.middles + 1) * matrix,
    );
  }

  /** Moves the tangents towards the middles, and returns their sum at the present z. */
  ascend(): number {
    const linearEnd = this.#p === 1 ? this.#squaredFrom : 0;
    let total = 0;
    for (let f = 0; f < this.#starts.length; f++) {
      const start = this.#starts[f];
      const end = this.#ends[f];
      const split = Math.max(start, Math.min(end, linearEnd));
      let value = this.#kernel.ascend(f * this.#stride + start, split - start, this.#matrix);
      for (let j = split; j < end; j++) {
        value += this.#ascendSmooth(f * this.#stride + j, j < this.#squaredFrom ? this.#p : 2);
      }
      this.#values[f] = value - this.margins[f];
      total += this.#values[f];
    }
    return total;
  }

  /** The tangents of the last `ascend`: layer f costs at least `own`, plus `lift[g]` for each g below it. */
  linearCost(f: number): { own: number; lift: number[] } {
    const row = (which: number, layer: number): Float64Array =>
      this.#doubles.subarray(which * this.#matrix + layer * this.#stride);
    const duals = row(MATRIX.duals, f).subarray(0, this.#stride);
    const dot = (other: Float64Array): number => {
      let sum = 0;
      for (let j = 0; j < duals.length; j++) sum += duals[j] * other[j];
      return sum;
    };
    const lift = this.#starts.map((_, g) => 2 * dot(row(MATRIX.slopes, g)));
    const own =
      this.#values[f] - dot(row(MATRIX.lastMiddles, f)) + 2 * dot(this.#ground) + lift[f] / 2;
    lift[f] = 0;
    return { own, lift };
  }

  /** All that changes during a search. */
  get state(): Float64Array {
    const last =
      this.#p === 1 && this.#squaredFrom === this.#stride ? MATRIX.reaches : MATRIX.anchors;
    return this.#doubles.subarray(MATRIX.duals * this.#matrix, (last + 1) * this.#matrix);
  }

  #ascendSmooth(at: number, p: number): number {
    const doubles = this.#doubles;
    const matrix = this.#matrix;
    const middle = doubles[at + MATRIX.middles * matrix];
    const ahead = 2 * middle - doubles[at + MATRIX.lastMiddles * matrix];
    const anchor = (ahead + doubles[at + MATRIX.anchors * matrix]) / 2;
    const low = (anchor - doubles[at]) / 2;
    const high = (anchor + doubles[at]) / 2;
    const lowPull = Math.sign(low) * power(low, p - 1);
    const highPull = Math.sign(high) * power(high, p - 1);
    const weight = doubles[at + MATRIX.weights * matrix];
    const dual = (weight * p * (lowPull + highPull)) / 2;
    doubles[at + MATRIX.lastMiddles * matrix] = middle;
    doubles[at + MATRIX.anchors * matrix] = anchor;
    doubles[at + MATRIX.duals * matrix] = dual;
    return weight * (low * lowPull + high * highPull) + dual * (middle - anchor);
  }

  /** Adds a multiple of g's row in one matrix to f's row in another, and the other way round. */
  #exchange(f: number, g: number, target: number, source: number, toF: number, toG: number): void {
    const start = Math.max(this.#starts[f], this.#starts[g]);
    const length = Math.max(Math.min(this.#ends[f], this.#ends[g]) - start, 0);
    const a = f * this.#stride + start;
    const b = g * this.#stride + start;
    this.#kernel.addScaled(target * this.#matrix + a, source * this.#matrix + b, length, toF);
    this.#kernel.addScaled(target * this.#matrix + b, source * this.#matrix + a, length, toG);
  }
}
