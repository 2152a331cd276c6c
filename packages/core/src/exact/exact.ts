import type { Request } from '../input/request.ts';
import { search } from '../search.ts';
import { auto } from '../solvers/auto.ts';
import { stackFloor } from '../solvers/floor.ts';
import { subsetDp } from '../solvers/subset-dp.ts';
import type { OrderResult } from '../types.ts';
import { DEFAULT_PROOF_MS, reporterFor } from './progress.ts';

export function solveExactly(request: Request): OrderResult {
  const { timeLimitMs = DEFAULT_PROOF_MS } = request.options;
  return search({ ...request, options: { ...request.options, timeLimitMs } }, (stack) => {
    if (auto(stack)) return true;
    reporterFor(stack, request.options)(stack.order(), stack.cost(), stackFloor(stack));
    return (stack.size <= 26 && subsetDp(stack)) || stackFloor(stack);
  });
}
