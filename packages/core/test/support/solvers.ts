import { branchAndBound } from '../../src/exact/branch-and-bound.ts';
import { Proof } from '../../src/exact/proof.ts';
import { prunedDp } from '../../src/exact/pruned-dp.ts';
import { readRequest } from '../../src/input/request.ts';
import { search } from '../../src/search/index.ts';

/** Runs one prover alone, from the input order, where `'exact'` would start from `auto`'s. */
const alone =
  (prover, watch?) =>
  (series, options = {}) =>
    search(readRequest(series, { ...options, timeLimitMs: Infinity }), (stack) => {
      const proof = new Proof(stack, 0);
      const steps = prover(proof);
      let step = steps.next();
      for (; !step.done; step = steps.next()) watch?.(stack.model.toUnits(proof.bound));
      stack.setOrder(proof.order);
      return step.value ? proof.cost : undefined;
    });

export const byBranchAndBound = alone((proof) => branchAndBound(proof, false));
export const bySweeps = alone((proof) => branchAndBound(proof, true));
export const byWatchedSearch = (series, options, watch) =>
  alone((proof) => branchAndBound(proof, false), watch)(series, options);
export const byPrunedDp = alone(prunedDp);
