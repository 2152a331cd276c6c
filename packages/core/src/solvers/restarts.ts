import type { Effort } from './effort.ts';
import { iteratedGreedy } from './iterated-greedy.ts';
import type { Random } from './random.ts';
import { insert } from './reinsert.ts';
import { largestFirst } from './sizes.ts';
import { splice } from './splice.ts';
import { NOISE, type Stack } from './stack.ts';
import { upwardsOpt } from './upwards-opt.ts';

/** Two runs whose costs are this close have found the same order, but for its smallest layers. */
const SAME = 1e-4;

/**
 * Runs iterated greedy from the present order, then from fresh ones, until `agreements` further
 * runs have found nothing else or `work` is spent. Easy stacks are done with soon, so hard ones,
 * whose good orders have little in common, can be given much more.
 */
export function restarts(stack: Stack, random: Random, effort: Effort): void {
  const { work, patience, agreements } = effort;
  const { budget } = stack;
  const until = budget.work + work;
  iteratedGreedy(stack, random, work, patience);
  let best = stack.order();
  let cost = stack.cost();

  for (let agreed = 0; agreed < agreements && budget.work < until && !budget.spent; ) {
    build(stack, random);
    iteratedGreedy(stack, random, until - budget.work, patience);
    const found = stack.cost();
    if (found < cost * (1 + SAME)) agreed = found < cost * (1 - SAME) ? 0 : agreed + 1;
    const order = splice(stack, best, stack.order());
    const next = stack.tryOrder(order);
    if (next < cost * (1 - NOISE)) [best, cost] = [order, next];
  }
  stack.setOrder(best);
  upwardsOpt(stack, 0);
}

/** Stacks the same layers anew, roughly the largest first. */
function build(stack: Stack, random: Random): void {
  const layers = largestFirst(stack, stack.order());
  stack.setOrder([]);
  while (layers.length > 0) insert(stack, layers.splice(random(random(layers.length) + 1), 1)[0]);
  upwardsOpt(stack);
}
