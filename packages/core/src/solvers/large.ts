import { type Effort, passWork } from './effort.ts';
import { iteratedGreedy } from './iterated-greedy.ts';
import type { Random } from './random.ts';
import { insert, reinsert } from './reinsert.ts';
import { calmestFirst, largestFirst } from './sizes.ts';
import type { Stack } from './stack.ts';
import { upwardsOpt } from './upwards-opt.ts';

/** The largest layers of a larger stack are searched on their own first. */
export const MANY_LAYERS = 120;

/** That takes about this many passes, and each search in it this share of the work that is left. */
const GROWING_PASSES = 8;
const SEARCH_SHARE = 0.3;

/** Passes go on while they save this share of the cost, which is more than rounds of search would. */
const THRESHOLD = 1e-3;

/** Gives the search of a stack of many layers as good a start as the effort allows. */
export function startLarge(stack: Stack, random: Random, effort: Effort): void {
  const order = stack.order();
  const cost = stack.cost();
  const passes = effort.work / passWork(stack);
  if (passes < 1) sortAndMend(stack);
  else if (passes > GROWING_PASSES) growBySize(stack, random, effort);
  upwardsOpt(stack, THRESHOLD);
  if (stack.cost() > cost) stack.setOrder(order);
}

/**
 * Sizes are heavy-tailed, so the few largest layers decide most of the cost. Searches those hard,
 * then doubles the stack with ever smaller layers, and mends it each time.
 */
function growBySize(stack: Stack, random: Random, { work, patience }: Effort): void {
  const { budget } = stack;
  const until = budget.work + work - (GROWING_PASSES / 2) * passWork(stack);
  const layers = largestFirst(stack);
  stack.setOrder([]);
  for (let count = MANY_LAYERS; stack.size < layers.length; count *= 2) {
    for (const layer of layers.slice(stack.size, count)) insert(stack, layer);
    reinsertAll(stack, layers.slice(0, MANY_LAYERS));
    if (count <= 2 * MANY_LAYERS && count < layers.length) {
      iteratedGreedy(stack, random, (until - budget.work) * SEARCH_SHARE, patience);
    }
  }
}

/** For stacks too large for one pass: sorts them if that helps, then reinserts the largest layers. */
function sortAndMend(stack: Stack): void {
  const order = stack.order();
  if (stack.cost() < stack.tryOrder(stack.nearest(calmestFirst(stack)))) stack.setOrder(order);
  reinsertAll(stack, largestFirst(stack));
}

function reinsertAll(stack: Stack, layers: number[]): void {
  for (const layer of layers) if (!stack.budget.spent) reinsert(stack, stack.positionOf(layer));
}
