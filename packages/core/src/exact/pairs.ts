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
  /** 1 or −1 once the pair's order is decided. Kept for both f·n + g and g·n + f. */
  readonly decided: Int8Array;
  /** The pairs that are undecided and whose order matters. */
  open: number[] = [];

  constructor(readonly n: number) {
    this.z = new Float64Array(n * n);
    this.target = new Float64Array(n * n);
    this.reduced = new Float64Array(n * n);
    this.steps = new Float64Array(n * n);
    this.decided = new Int8Array(n * n);
  }

  first(pair: number): number {
    return Math.floor(pair / this.n);
  }

  second(pair: number): number {
    return pair % this.n;
  }
}

export const clamp = (z: number): number => Math.max(Math.min(z, 1), -1);
