import type { Request } from '../input/request.ts';
import { type Model, withModel } from '../objectives/model.ts';
import { Budget, defaultWork } from '../solvers/budget.ts';
import { type Candidate, Stack } from '../solvers/stack.ts';
import type { OrderOptions, OrderResult } from '../types.ts';
import type { Solver } from './heuristic.ts';
import { DEFAULT_MIN_GAIN, isWorthChanging, resume } from './previous.ts';

/** An order counts as optimal if it is within this share of a lower bound. */
export const OPTIMALITY_GAP = 1e-9;

/** Beyond this power, a cost of 0 may be one that has underflowed. */
const MAX_TRUSTED_POWER = 100;

/** An order, and what is proven of all orders. */
interface Finding extends Candidate {
  bound?: number;
}

/** Runs a solver on a request, with its pins, its limits and the order to keep. */
export function search({ table, options }: Request, solver: Solver): OrderResult {
  const { previous, minGain = DEFAULT_MIN_GAIN } = options;
  const started = performance.now();

  return withModel(table, options, (model) => {
    const budget = new Budget(workFor(model, options), options.timeLimitMs, started);
    const inputCost = price(model, budget, [...table.series.keys()]);
    const stack = new Stack(model, budget, options.pin);
    const kept = previous?.length ? resume(stack, previous) : undefined;
    const found = solve(stack, kept && minGain === 1 ? undefined : solver);
    const chosen = kept && !isWorthChanging(kept, found, minGain) ? kept : found;
    return resultOf(stack, { ...chosen, bound: found.bound }, inputCost);
  });
}

function workFor({ layout }: Model, { method, threshold, timeLimitMs }: OrderOptions): number {
  const isUnlimited = timeLimitMs !== undefined || (method === 'upwardsOpt' && threshold === 0);
  return isUnlimited ? Infinity : defaultWork(layout);
}

/** The cost of a complete order, in the data's units. */
function price(model: Model, budget: Budget, order: number[]): number {
  return model.toUnits(new Stack(model, budget).tryOrder(order));
}

function solve(stack: Stack, solver: Solver | undefined): Finding {
  const startCost = stack.tryOrder(stack.layers);
  const bound = stack.size < 2 ? startCost : solver?.(stack);
  const found = { order: stack.order(), cost: stack.cost() };
  if (found.cost > 0) return { ...found, bound };
  return { ...found, bound: stack.model.layout.p > MAX_TRUSTED_POWER ? undefined : 0 };
}

function resultOf(stack: Stack, finding: Finding, inputCost: number): OrderResult {
  const { model, budget } = stack;
  const order = stack.withPins(finding.order);
  const cost = price(model, budget, order);
  if (finding.bound === undefined) return { order, cost, inputCost, optimal: false };
  const optimal = finding.cost * (1 - OPTIMALITY_GAP) <= finding.bound;
  const lowerBound = optimal ? cost : model.toUnits(finding.bound);
  return { order, cost, inputCost, optimal, lowerBound };
}
