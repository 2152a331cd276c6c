import { NOISE, type Stack } from './stack.ts';

/** What it takes to fit one layer of a wish to the rules, in column pairs. */
const NEAREST_WORK = 200;

/**
 * BestFirst (Di Bartolomeo and Hu, 2016): builds upwards, always adding the layer that costs least
 * there. Ties, and whatever is left when the budget is spent, keep their order.
 */
export function bestFirst(stack: Stack): void {
  const rest = stack.order();
  const pick = stack.isRestricted ? cheapestAllowed : cheapest;
  stack.setOrderOnBaseline([]);
  while (rest.length > 0 && !stack.budget.spent) {
    const costs = rest.map((layer) => stack.costOnTop(layer));
    stack.push(rest.splice(pick(costs, rest, stack), 1)[0]);
  }
  stack.setOrderOnBaseline(stack.nearest([...stack.order(), ...rest]));
}

function cheapest(costs: number[]): number {
  return costs.reduce((best, cost, i) => (cost < costs[best] * (1 - NOISE) ? i : best), 0);
}

function cheapestAllowed(costs: number[], rest: number[], stack: Stack): number {
  const byCost = [...rest.keys()].sort((a, b) => costs[a] - costs[b]).map((i) => rest[i]);
  stack.budget.work += NEAREST_WORK * stack.layers.length;
  return rest.indexOf(stack.nearest([...stack.order(), ...byCost])[stack.size]);
}
