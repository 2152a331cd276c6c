import type { Layout } from '../kernel/layout.ts';

/** Roughly what the SIMD kernel does in half a second. */
export const MAX_WORK = 2.5e8;

/** What is left of `MAX_WORK` once the model is built. Higher powers have no SIMD. */
export function defaultWork({ length, p }: Layout): number {
  return Math.max(MAX_WORK - 4 * length, MAX_WORK / 4) / (p > 2 ? 15 : 1);
}

/**
 * The effort that a search may spend. Work is counted in the kernel's column pairs, so that the
 * same input gives the same order on any machine; only a time limit brings in the clock.
 */
export class Budget {
  work = 0;

  constructor(
    readonly maxWork: number,
    readonly timeLimitMs = Infinity,
    private readonly started = performance.now(),
  ) {}

  get elapsedMs(): number {
    return performance.now() - this.started;
  }

  get spent(): boolean {
    return (
      this.work >= this.maxWork ||
      (this.timeLimitMs < Infinity && this.elapsedMs >= this.timeLimitMs)
    );
  }
}
