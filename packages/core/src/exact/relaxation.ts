import type { Stack } from '../solvers/stack.ts';
import { clamp, Pairs } from './pairs.ts';
import { Tangents } from './tangents.ts';
import { findTriangles, projectTriangles, type Triangle } from './triangles.ts';

/** Steps of 1 are sure to converge. Slightly longer ones do too, and sooner. */
const STEP = 1.2;

/** Looking for cycles takes n³ steps, which pays only up to about here. */
const MAX_LAYERS_FOR_TRIANGLES = 150;

/** Within these, a relaxation fits in about 150 MB, and one iteration in a fraction of a second. */
const MAX_LAYERS = 1000;
const MAX_CELLS = 2e6;
const MAX_CELLS_OF_PAIRS = 2e8;

/** Keeps the step of a pair that hardly matters finite. */
const MIN_IMPORTANCE = 1e-200;

export function canRelax({ layers: { length: n }, model }: Stack): boolean {
  const { stride } = model.layout;
  return (
    !model.fitBaseline &&
    n <= MAX_LAYERS &&
    n * stride <= MAX_CELLS &&
    n * n * stride <= MAX_CELLS_OF_PAIRS
  );
}

/**
 * A lower bound on every order that respects the pairs decided so far.
 *
 * Under tangents the cost is linear in the pairs' z, so each open pair may take its cheaper
 * direction, and multipliers on triangles charge for the cycles that this makes. Any tangents and
 * multipliers give a valid bound. Good ones come from solving the linear relaxation by diagonally
 * scaled primal-dual steps (Pock and Chambolle, 2011), which can resume after every decision.
 */
export class Relaxation {
  readonly pairs: Pairs;
  readonly tangents: Tangents;
  #triangles: Triangle[] = [];

  constructor(private readonly stack: Stack) {
    const n = stack.layers.length;
    this.pairs = new Pairs(n);
    this.tangents = new Tangents(stack);
    for (let f = 0; f < n; f++) {
      for (let g = f + 1; g < n; g++) {
        const importance = this.tangents.importance(f, g);
        if (importance === 0) continue;
        this.pairs.open.push(f * n + g);
        this.pairs.steps[f * n + g] = STEP / Math.max(importance, MIN_IMPORTANCE);
      }
    }
  }

  /** Takes one step, and returns the bound to which the pairs' coefficients now belong. */
  iterate(): number {
    const { pairs, tangents, stack } = this;
    const { z, target, reduced, steps, open } = pairs;
    let bound = stack.fixedCost + tangents.ascend();
    for (const pair of open) {
      reduced[pair] = tangents.coefficient(pairs.first(pair), pairs.second(pair));
      bound -= z[pair] * reduced[pair];
      target[pair] = z[pair] - steps[pair] * reduced[pair];
    }
    bound += projectTriangles(pairs, this.#triangles);
    for (const pair of open) {
      bound -= Math.abs(reduced[pair]);
      this.#set(pair, clamp(target[pair]));
    }
    // The tangents of higher powers move without SIMD.
    const { stride, squaredFrom, p } = stack.model.layout;
    const rows = open.length + pairs.n * (p === 1 && squaredFrom === stride ? 3 : 40);
    stack.budget.work += rows * (stride / 3 + 15) + 15 * this.#triangles.length;
    return bound;
  }

  /** Brings in the triangles in which z has come to form a cycle. */
  separate(): void {
    if (this.pairs.n > MAX_LAYERS_FOR_TRIANGLES) return;
    this.#triangles = findTriangles(this.pairs, this.#triangles);
    this.stack.budget.work += this.pairs.n ** 3 / 6;
  }

  /** Puts f below g, with all that follows from it. Returns false if g is already below f. */
  decide(f: number, g: number): boolean {
    const { n, decided, steps, z, target } = this.pairs;
    if (decided[f * n + g]) return decided[f * n + g] > 0;
    for (let low = 0; low < n; low++) {
      if (low !== f && decided[low * n + f] <= 0) continue;
      for (let high = 0; high < n; high++) {
        if ((high !== g && decided[g * n + high] <= 0) || decided[low * n + high]) continue;
        decided[low * n + high] = 1;
        decided[high * n + low] = -1;
        const pair = Math.min(low * n + high, high * n + low);
        if (steps[pair] > 0) {
          this.#set(pair, decided[pair]);
          this.tangents.close(low, high);
        }
        z[pair] = target[pair] = decided[pair];
        steps[pair] = 0;
      }
    }
    return true;
  }

  /** To be called after a run of decisions. */
  resume(): void {
    const { pairs } = this;
    pairs.open = pairs.open.filter((pair) => !pairs.decided[pair]);
    this.tangents.restart();
  }

  /** Copies the present state, to go back to. */
  save(): { bytes: number; restore(): void } {
    const { z, target, steps, decided, open } = this.pairs;
    const arrays = [this.tangents.state, z, target, steps, decided];
    const copies = arrays.map((array) => array.slice());
    const triangles = this.#triangles.map((triangle) => ({ ...triangle }));
    return {
      bytes: copies.reduce(
        (sum, copy) => sum + copy.byteLength,
        8 * open.length + 80 * triangles.length,
      ),
      restore: () => {
        for (const [i, array] of arrays.entries()) array.set(copies[i]);
        this.pairs.open = open;
        this.#triangles = triangles.map((triangle) => ({ ...triangle }));
      },
    };
  }

  #set(pair: number, value: number): void {
    const { pairs } = this;
    const change = value - pairs.z[pair];
    if (change !== 0) this.tangents.shift(pairs.first(pair), pairs.second(pair), change);
    pairs.z[pair] = value;
  }
}
