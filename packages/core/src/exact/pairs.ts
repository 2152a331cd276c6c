/**
 * What the relaxation knows of each pair of the n free layers. The pair f < g has the index
 * f·n + g, and its z is 1 if f lies below g, −1 if above, and in between while it is in doubt.
 */
export class Pairs {
  readonly z: Float64Array;
  /** Where z is heading, before it is clamped to [−1, 1]. */
  readonly target: Float64Array;
  /** The coefficient of z in the bound. */
  readonly reduced: Float64Array;
  /** How far z moves per unit of its coefficient; 0 unless the pair is open. */
  readonly steps: Float64Array;
  /** The pairs that are undecided and whose order matters. */
  open: Int32Array = new Int32Array(0);

  /** `decided` is the relation of a `PartialOrder`. */
  constructor(
    readonly n: number,
    readonly decided: Int8Array,
  ) {
    this.z = new Float64Array(n * n);
    this.target = new Float64Array(n * n);
    this.reduced = new Float64Array(n * n);
    this.steps = new Float64Array(n * n);
  }

  /** The index of a pair, whichever way round it is given. */
  of(f: number, g: number): number {
    return f < g ? f * this.n + g : g * this.n + f;
  }

  first(pair: number): number {
    return (pair / this.n) | 0;
  }

  second(pair: number): number {
    return pair % this.n;
  }

  /** Drops the pairs that have been decided from those that are open. */
  refresh(): void {
    const { decided, open: before } = this;
    const open = before.slice();
    let count = 0;
    for (let i = 0; i < before.length; i++) if (!decided[before[i]]) open[count++] = before[i];
    this.open = open.subarray(0, count);
  }
}

export const clamp = (z: number): number => (Math.abs(z) > 1 ? Math.sign(z) : z);
