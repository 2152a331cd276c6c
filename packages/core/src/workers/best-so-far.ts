import { type Request, readRequest } from '../input/request.ts';
import { OPTIMALITY_GAP, type Solver, search } from '../search/index.ts';
import { auto } from '../solvers/auto.ts';
import { stackBound } from '../solvers/simple-bound.ts';
import { upwardsOpt } from '../solvers/upwards-opt.ts';
import type { OrderResult, Progress } from '../types.ts';
import type { Job } from './protocol.ts';

/** Up to this series² × points, `auto` holds up the calling thread for no more than a moment. */
const MAX_AUTO_SIZE = 5e5;

/**
 * The result of a proof whose worker was ended. Its last order passes through the same search as a
 * finished one would, so it is priced afresh, and `previous` and `keep.apart` have their say.
 */
export function bestSoFar({ series, options, breaks }: Job, last?: Progress): OrderResult {
  const request = readRequest(series, { ...options, timeLimitMs: undefined }, breaks);
  return search(request, last ? resumeFrom(last) : lastResort(request));
}

/** For a worker that never reported. A chart has its first order to keep; others need a quick one. */
function lastResort({ table, options }: Request): Solver {
  const count = table.series.length;
  return (stack) => {
    if (count ** 2 * table.points <= MAX_AUTO_SIZE) {
      if (auto(stack)) return stack.cost();
    } else if (options.previous?.length !== count) {
      upwardsOpt(stack);
    }
    return stackBound(stack);
  };
}

function resumeFrom({ order, cost, lowerBound }: Progress): Solver {
  return (stack) => {
    const free = new Set(stack.layers);
    const repriced = stack.tryOrder(order.filter((layer) => free.has(layer)));
    // Only a solver that has ended has checked a bound that would amount to a proof.
    const share = lowerBound / cost;
    const isUsable = share < 1 - OPTIMALITY_GAP;
    return Math.max(isUsable ? share * repriced : 0, stackBound(stack));
  };
}
