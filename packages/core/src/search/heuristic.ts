import { auto } from '../solvers/auto.ts';
import { bestFirst } from '../solvers/best-first.ts';
import type { Stack } from '../solvers/stack.ts';
import { twoOpt } from '../solvers/two-opt.ts';
import { upwardsOpt } from '../solvers/upwards-opt.ts';
import type { OrderOptions } from '../types.ts';

/** Improves the order that the stack holds, and returns a lower bound if it has proven one. */
export type Solver = (stack: Stack) => number | undefined;

/** The solver for any method but `'exact'`, which charts must not have to bundle. */
export function heuristic({ method, threshold, timeLimitMs }: OrderOptions): Solver {
  return (stack) => {
    if (method === 'upwardsOpt') upwardsOpt(stack, threshold);
    else if (method === 'bestFirst') bestFirst(stack);
    else if (method === 'twoOpt') twoOpt(stack);
    else if (auto(stack, timeLimitMs !== undefined)) return stack.costOnBaseline();
  };
}
