import { readRequest } from '../input/request.ts';
import { OPTIMALITY_GAP, type Solver, search } from '../search/index.ts';
import { auto } from '../solvers/auto.ts';
import { stackBound } from '../solvers/simple-bound.ts';
import type { OrderResult, Progress } from '../types.ts';
import type { Job } from './protocol.ts';

/** How long the calling thread may search, when a worker has left it no order at all. */
const LAST_RESORT_MS = 100;

/**
 * The result of a proof whose worker was ended. Its last order passes through the same search as a
 * finished one would, so it is priced afresh, and `previous` and `keep.apart` have their say.
 */
export function bestSoFar({ series, options, breaks }: Job, last?: Progress): OrderResult {
  const timeLimitMs = last ? undefined : LAST_RESORT_MS;
  const request = readRequest(series, { ...options, timeLimitMs }, breaks);
  return search(request, last ? resumeFrom(last) : lastResort);
}

const lastResort: Solver = (stack) => (auto(stack) ? stack.cost() : stackBound(stack));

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
