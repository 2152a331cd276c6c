import type { Pairs } from './pairs.ts';

/** A little beyond ±1, so that pairs whose z is at a limit still rank by their gains. */
const LIMIT = 1.001;

/** The gain from a smaller change of z is mostly that of further iterations. */
const MIN_CHANGE = 0.1;

/**
 * Chooses the pair to branch on by pseudo-costs: how much deciding it has raised the bound so far.
 * A pair without a record is expected to gain in proportion to its importance.
 */
export class Branching {
  /** Two entries per pair, for z = −1 and z = 1. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;
  readonly #importance: Float64Array;
  #totalGain = 0;
  #totalImportance = 0;

  constructor(private readonly pairs: Pairs) {
    this.#gains = new Float64Array(2 * pairs.z.length);
    this.#counts = new Float64Array(2 * pairs.z.length);
    this.#importance = pairs.steps.map((step) => step && 1 / step);
  }

  choose(): number {
    const { open, z } = this.pairs;
    const rate = this.#totalGain ? this.#totalGain / this.#totalImportance : 1;
    let best = open[0];
    let bestScore = 0;
    for (const pair of open) {
      const prior = rate * this.#importance[pair];
      const down = (this.#gains[2 * pair] + prior) / (this.#counts[2 * pair] + 1);
      const up = (this.#gains[2 * pair + 1] + prior) / (this.#counts[2 * pair + 1] + 1);
      const score = down * (LIMIT + z[pair]) * up * (LIMIT - z[pair]);
      if (score > bestScore) [best, bestScore] = [pair, score];
    }
    return best;
  }

  /** Notes that moving a pair's z by `change` raised the bound by `gain`. */
  record(pair: number, change: number, gain: number): void {
    if (Math.abs(change) < MIN_CHANGE) return;
    const entry = 2 * pair + Number(change > 0);
    const perUnit = Math.max(gain, 0) / Math.abs(change);
    this.#gains[entry] += perUnit;
    this.#counts[entry]++;
    this.#totalGain += perUnit;
    this.#totalImportance += this.#importance[pair];
  }
}
