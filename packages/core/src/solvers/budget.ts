/** Roughly what the SIMD kernel does in half a second. */
export const MAX_WORK = 3e8;

/**
 * The effort that a search may spend. Work is counted in the kernel's column pairs, so that the
 * same input gives the same order on any machine; only a time limit brings in the clock.
 */
export class Budget {
  work = 0;
  readonly #started = performance.now();

  constructor(
    readonly maxWork: number,
    readonly timeLimitMs = Infinity,
  ) {}

  get elapsedMs(): number {
    return performance.now() - this.#started;
  }

  get spent(): boolean {
    return (
      this.work >= this.maxWork ||
      (this.timeLimitMs < Infinity && this.elapsedMs >= this.timeLimitMs)
    );
  }
}
