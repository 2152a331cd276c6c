import { layerBound } from '../solvers/simple-bound.ts';
import type { Proof, Prover } from './proof.ts';

/**
 * Tries every order of a streamgraph, each on its own best baseline; a layer's cost there depends
 * on more than the set beneath it. If `canPrune`, the lower layers cost at least what they would as
 * a stream of their own. That holds for weighted wiggle with nothing pinned on top.
 */
export function* streamSearch(proof: Proof, canPrune: boolean): Prover {
  const { stack } = proof;
  const bounds = new Map(stack.layers.map((layer) => [layer, layerBound(stack, layer)]));

  function* explore(lower: number[], rest: number[]): Generator<void, void> {
    yield;
    if (rest.length === 0) {
      stack.setOrderOnBaseline(lower);
      return proof.offer();
    }
    const restBound = rest.reduce((sum, layer) => sum + (bounds.get(layer) ?? 0), 0);
    if (canPrune && stack.tryOrder(lower) + restBound >= proof.cutoff) return;
    for (const layer of rest) {
      yield* explore(
        [...lower, layer],
        rest.filter((other) => other !== layer),
      );
    }
  }

  yield* explore([], proof.order);
  return true;
}
