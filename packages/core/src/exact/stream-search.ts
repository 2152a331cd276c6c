import { layerFloor } from '../solvers/floor.ts';
import type { Proof, Prover } from './proof.ts';

/**
 * Tries every order of a streamgraph, each on its own best baseline; a layer's cost there depends
 * on more than the set beneath it. If `canPrune`, the lower layers cost at least what they would as
 * a stream of their own. That holds for weighted wiggle with nothing pinned on top.
 */
export function* streamSearch(proof: Proof, canPrune: boolean): Prover {
  const { stack } = proof;
  const floors = new Map(stack.layers.map((layer) => [layer, layerFloor(stack, layer)]));

  function* explore(lower: number[], rest: number[]): Generator<void, void> {
    yield;
    if (rest.length === 0) {
      stack.restack(lower);
      return proof.offer();
    }
    const floor = rest.reduce((sum, layer) => sum + (floors.get(layer) ?? 0), 0);
    if (canPrune && stack.settle(lower) + floor >= proof.cutoff) return;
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
