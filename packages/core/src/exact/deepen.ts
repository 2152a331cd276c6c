import type { Proof, Prover } from './proof.ts';

/**
 * Rules out or offers every order that costs less than `target`. Returns the number of nodes that
 * this took, or undefined if it gave up, as it does after `maxNodes`.
 */
export type Pass = (target: number, maxNodes: number) => Generator<void, number | undefined>;

/** The first pass aims to close this share of the gap, and no pass but the last more than the second. */
const FIRST_STEP = 1 / 8;
const MAX_STEP = 1 / 4;

/** Each pass should take this many times the nodes of the last, so that little work is repeated. */
const GROWTH = 4;

/** Once the rest of the gap is within this many steps, one pass takes it all. */
const LAST_STEPS = 2;

/** Smaller passes say little about the next. */
const MIN_NODES = 10;

/**
 * Iterative deepening. A depth-first search proves nothing until it ends, so this runs several, each
 * up to a higher cost, and the bound rises with every one. Their size grows exponentially with that
 * cost, at a rate that the last two show.
 */
export function* deepen(proof: Proof, pass: Pass): Prover {
  let reached = proof.bound;
  const gap = proof.cutoff - reached;
  let step = gap * FIRST_STEP;
  let lastNodes = MIN_NODES;
  for (;;) {
    const isLast = reached + step * LAST_STEPS >= proof.cutoff;
    const target = isLast ? Infinity : reached + step;
    const nodes = yield* pass(target, isLast ? Infinity : lastNodes * GROWTH ** 2);
    if (nodes === undefined) {
      if (isLast || target === reached) return false;
      [step, lastNodes] = [step / 2, lastNodes * Math.sqrt(GROWTH)];
      continue;
    }
    if (target >= proof.cutoff) return true;
    reached = target;
    proof.raiseBound(target);
    const growth = Math.max(nodes / lastNodes, Math.sqrt(GROWTH));
    step = Math.min((step * Math.log(GROWTH)) / Math.log(growth), gap * MAX_STEP);
    lastNodes = Math.max(nodes, MIN_NODES);
  }
}
