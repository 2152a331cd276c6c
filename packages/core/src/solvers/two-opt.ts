import { bestFirst } from './best-first.ts';
import type { Stack } from './stack.ts';

/** TwoOpt (Di Bartolomeo and Hu, 2016): BestFirst, then swaps neighbours until no swap helps. */
export function twoOpt(stack: Stack): void {
  bestFirst(stack);
  stack.costOnBaseline(); // for the tolerance
  // A swap can only spoil the pair below it, so step back after each.
  for (let k = 0; k + 1 < stack.size && !stack.budget.spent; ) {
    k = stack.reinsert(k, k, k + 1) === k ? k + 1 : Math.max(k - 1, 0);
  }
}
