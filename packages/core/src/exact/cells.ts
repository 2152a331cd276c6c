import { createDualKernel, type DualKernel, MATRIX } from '../kernel/dual.ts';
import { power } from '../kernel/power.ts';
import { type FreeLayers, reachesOf } from './free-layers.ts';

/** The dual kernel's buffer: a cell per free layer and column in each `MATRIX`, then room to work in. */
export class Cells {
  readonly kernel: DualKernel;
  readonly doubles: Float64Array;
  readonly n: number;
  /** The lengths of a row and of a matrix. */
  readonly width: number;
  readonly matrix: number;
  /** Where a spare row starts, a number per pair, and the kernel's list of pairs. */
  readonly spare: number;
  readonly amounts: number;
  readonly list: number;
  /** Per layer, the columns outside which it has neither slope nor weight. Both are even. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The columns before this one have the exponent 1, which the kernel serves. */
  readonly linearEnd: number;

  /** Starts with every z at 0 and every pair open. */
  constructor(readonly layers: FreeLayers) {
    const { slopes, weights, ground, powers } = layers;
    this.n = slopes.length;
    this.width = ground.length;
    this.matrix = this.n * this.width;
    this.spare = this.matrix * Object.keys(MATRIX).length;
    this.amounts = this.spare + this.width;
    this.list = this.amounts + (this.n * (this.n - 1)) / 2;
    this.linearEnd = powers.lastIndexOf(1) + 1;
    ({ kernel: this.kernel, doubles: this.doubles } = createDualKernel(this.list + this.n ** 2));

    const middles = ground.map((base) => 2 * base);
    for (const row of slopes) for (let j = 0; j < row.length; j++) middles[j] += row[j];
    const reaches = reachesOf(layers);
    for (const [f, row] of slopes.entries()) {
      this.row(MATRIX.slopes, f).set(row);
      this.row(MATRIX.weights, f).set(weights[f]);
      this.row(MATRIX.middles, f).set(middles);
      this.row(MATRIX.anchors, f).set(middles);
      const sizes = this.row(MATRIX.sizes, f);
      const ownReaches = this.row(MATRIX.reaches, f);
      for (let j = 0; j < row.length; j++) {
        sizes[j] = Math.abs(row[j]);
        ownReaches[j] = reaches[j] - sizes[j];
      }
      const isPresent = (size: number, j: number): boolean => size > 0 || weights[f][j] > 0;
      this.starts.push(Math.max(sizes.findIndex(isPresent), 0) & ~1);
      this.ends.push((sizes.findLastIndex(isPresent) + 2) & ~1);
    }
  }

  row(which: number, f: number): Float64Array {
    const start = which * this.matrix + f * this.width;
    return this.doubles.subarray(start, start + this.width);
  }

  /** The first of a layer's columns that the kernel does not serve. */
  smoothStart(f: number): number {
    return Math.max(this.starts[f], Math.min(this.ends[f], this.linearEnd));
  }

  /** The columns that two layers share are `overlap` many, from this one. */
  overlapStart(f: number, g: number): number {
    return Math.max(this.starts[f], this.starts[g]);
  }

  overlap(f: number, g: number): number {
    return Math.max(Math.min(this.ends[f], this.ends[g]) - this.overlapStart(f, g), 0);
  }

  /** How much more layer f costs in column j at one middle than at another, beyond its tangent. */
  bend(f: number, j: number, from: number, to: number): number {
    const { doubles, matrix } = this;
    const at = f * this.width + j;
    const p = this.layers.powers[j];
    const rise = borderCosts(to, doubles[at], p) - borderCosts(from, doubles[at], p);
    return (
      doubles[at + MATRIX.weights * matrix] * rise -
      doubles[at + MATRIX.duals * matrix] * (to - from)
    );
  }
}

const borderCosts = (middle: number, slope: number, p: number): number =>
  power((middle - slope) / 2, p) + power((middle + slope) / 2, p);
