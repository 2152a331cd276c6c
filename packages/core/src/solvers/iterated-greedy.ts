import type { Random } from './random.ts';
import { insert } from './reinsert.ts';
import { type Comparator, repair } from './repair.ts';
import { largestFirst } from './sizes.ts';
import { NOISE, type Stack } from './stack.ts';
import { upwardsOpt } from './upwards-opt.ts';

/** Rounds in a row without a gain, per layer, after which the search gives up. */
const PATIENCE = 3;

/**
 * Iterated greedy: takes some layers out of the stack, puts each back where it costs least, repairs
 * the places that changed, and keeps the result unless it is worse. Spends about `work`, or less if
 * nothing is to be gained; `persistence` multiplies how long it tries.
 */
export function iteratedGreedy(stack: Stack, random: Random, work: number, persistence = 1): void {
  const { budget, size } = stack;
  const until = budget.work + work;
  const ranks = new Int32Array(stack.model.count);
  for (const [rank, layer] of largestFirst(stack).entries()) ranks[layer] = rank;
  const bySize: Comparator = (f, g) => ranks[f] - ranks[g];
  let best = stack.order();
  let cost = stack.cost();

  for (let idle = 0; idle < size * PATIENCE * persistence; idle++) {
    if (budget.work >= until || budget.spent) break;
    const rest = [...best];
    const removed = removeSome(rest, random);
    if (random(5) < 2) removed.sort(bySize);
    stack.setOrder(rest);
    for (const layer of removed) insert(stack, layer);
    if (stack.model.fitBaseline) stack.cost();
    repair(stack, best, bySize);

    const next = stack.cost();
    if (next < cost * (1 + NOISE)) best = stack.order();
    if (next < cost * (1 - NOISE)) [cost, idle] = [next, 0];
  }
  stack.setOrder(best);
  upwardsOpt(stack, 0);
}

/** Removes up to half of the layers and returns them shuffled. One time in four they are a block. */
function removeSome(order: number[], random: Random): number[] {
  const count = Math.min(5 + random(Math.min(order.length / 2, 40)), order.length - 1);
  const start = random(4) === 0 ? random(order.length - count + 1) : -1;
  const removed: number[] = [];
  for (let left = count; left > 0; left--) {
    removed.push(order.splice(start < 0 ? random(order.length) : start + random(left), 1)[0]);
  }
  return removed;
}
