import { branchAndBound } from '../../src/exact/branch-and-bound.ts';
import { Proof } from '../../src/exact/proof.ts';
import { prunedDp } from '../../src/exact/pruned-dp.ts';
import { readRequest } from '../../src/input/request.ts';
import { search } from '../../src/search/index.ts';

/** Runs one prover alone, from the input order, where `'exact'` would start from `auto`'s. */
const alone =
  (prover) =>
  (series, options = {}) =>
    search(readRequest(series, { ...options, timeLimitMs: Infinity }), (stack) => {
      const proof = new Proof(stack, 0);
      const steps = prover(proof);
      let step = steps.next();
      while (!step.done) step = steps.next();
      stack.setOrder(proof.order);
      return step.value ? proof.cost : undefined;
    });

export const byBranchAndBound = alone(branchAndBound);
export const byPrunedDp = alone(prunedDp);
