import { upwardsOpt } from '../solvers/upwards-opt.ts';
import { Branching } from './branching.ts';
import { freeLayersOf, sortTopologically } from './free-layers.ts';
import type { Proof, Prover } from './proof.ts';
import { Relaxation } from './relaxation.ts';

/** The most that the saved states along one path of the search may take. */
const MAX_BYTES = 256e6;

/** After each round, pairs are decided and cycles sought, which costs about one iteration. */
const ITERATIONS_PER_ROUND = 4;

/** Every node starts from the root's tangents, so those are worth more rounds. */
const ROOT_ROUNDS = 50;

/** A node branches after a round that closes less than this share of its gap. */
const MIN_PROGRESS = 0.07;

/** Rounding a node to an order costs about as much as a few nodes do. */
const NODES_PER_ORDER = 64;

/** Depth-first search on "f lies below g", pruned by the relaxation. */
export function* branchAndBound(proof: Proof): Prover {
  const { stack } = proof;
  const relaxation = new Relaxation(stack);
  const { pairs } = relaxation;
  const branching = new Branching(pairs);
  let nodes = 0;

  const decide = (pair: number, z: number): boolean =>
    z > 0
      ? relaxation.decide(pairs.first(pair), pairs.second(pair))
      : relaxation.decide(pairs.second(pair), pairs.first(pair));

  /** Raises the bound while that is quick, and decides the pairs whose other direction is too dear. */
  function* tighten(isRoot: boolean): Generator<void, number> {
    let best = -Infinity;
    for (let round = 1; pairs.open.length > 0; round++) {
      const before = best;
      let bound = 0;
      for (let i = 0; i < ITERATIONS_PER_ROUND; i++) {
        bound = relaxation.iterate();
        if (bound >= proof.cutoff) return bound;
        if (bound > best) best = bound;
        if (isRoot) yield;
      }
      if (isRoot) proof.bound = Math.max(proof.bound, best);

      const forced = pairs.open.filter(
        (pair) => bound + 2 * Math.abs(pairs.reduced[pair]) >= proof.cutoff,
      );
      if (!forced.every((pair) => decide(pair, -pairs.reduced[pair]))) return Infinity;
      if (forced.length > 0) relaxation.resume();
      relaxation.separate();
      yield;
      const isSlow = !(best - before > MIN_PROGRESS * (proof.cutoff - best));
      if (isSlow && (!isRoot || round >= ROOT_ROUNDS)) break;
    }
    return best;
  }

  /** Offers an order that respects the decided pairs and otherwise follows z. */
  function offerOrder(): void {
    const { n, z, decided } = pairs;
    const layers = [...stack.layers.keys()];
    const heights = layers.map((f) =>
      layers.reduce((sum, g) => sum + (g < f ? z[g * n + f] : -z[f * n + g]), 0),
    );
    layers.sort((f, g) => heights[f] - heights[g]);
    const order = sortTopologically(layers, (f, g) => decided[f * n + g] > 0);
    stack.setOrderOnBaseline(order.map((f) => stack.layers[f]));
    upwardsOpt(stack, 0);
    proof.offer();
  }

  function* explore(bound: number, bytes: number): Prover {
    if (bound >= proof.cutoff) return true;
    if (pairs.open.length === 0 || nodes++ % NODES_PER_ORDER === 0) offerOrder();
    if (pairs.open.length === 0) return true;

    const pair = branching.choose();
    const z = pairs.z[pair];
    const saved = relaxation.save();
    if (bytes + saved.bytes > MAX_BYTES) return false;
    for (const [i, value] of (z > 0 ? [1, -1] : [-1, 1]).entries()) {
      if (i > 0) saved.restore();
      decide(pair, value);
      relaxation.resume();
      const next = Math.max(bound, yield* tighten(false));
      branching.record(pair, value - z, Math.min(next, proof.cutoff) - bound);
      if (!(yield* explore(next, bytes + saved.bytes))) return false;
    }
    return true;
  }

  for (const [f, g] of twins(proof)) relaxation.decide(f, g);
  relaxation.resume();
  return yield* explore(yield* tighten(true), 0);
}

/** Equal layers can trade places, so each may be kept above the last one like it. */
function* twins({ stack }: Proof): Generator<[number, number]> {
  const { slopes, weights } = freeLayersOf(stack);
  const equal = (a: Float64Array, b: Float64Array): boolean =>
    a.every((value, j) => value === b[j]);
  for (const g of slopes.keys()) {
    const f = slopes.findLastIndex(
      (d, f) => f < g && equal(d, slopes[g]) && equal(weights[f], weights[g]),
    );
    if (f >= 0) yield [f, g];
  }
}
