import type { Request } from './input/request.ts';
import { withModel } from './objectives/model.ts';
import { auto } from './solvers/auto.ts';
import { bestFirst } from './solvers/best-first.ts';
import { Budget, defaultWork } from './solvers/budget.ts';
import { NOISE, Stack } from './solvers/stack.ts';
import { twoOpt } from './solvers/two-opt.ts';
import { upwardsOpt } from './solvers/upwards-opt.ts';
import type { OrderOptions, OrderResult } from './types.ts';

const DEFAULT_MIN_GAIN = 0.05;

/** An order counts as optimal if it is within this share of a lower bound. */
export const OPTIMALITY_GAP = 1e-9;

/** Improves the order that the stack holds, and returns a lower bound if it has proven one. */
type Solver = (stack: Stack) => number | undefined;

/** The solver for any method but `'exact'`, which charts must not have to bundle. */
export function heuristic({ method, threshold, timeLimitMs }: OrderOptions): Solver {
  return (stack) => {
    if (method === 'upwardsOpt') upwardsOpt(stack, threshold);
    else if (method === 'bestFirst') bestFirst(stack);
    else if (method === 'twoOpt') twoOpt(stack);
    else if (auto(stack, timeLimitMs !== undefined)) return stack.costOnBaseline();
  };
}

/** Runs a solver on a request, with its pins, its limits and the order to keep. */
export function search({ table, options }: Request, solver: Solver): OrderResult {
  const { previous, minGain = DEFAULT_MIN_GAIN, timeLimitMs, threshold, method } = options;
  const isUnlimited = timeLimitMs !== undefined || (method === 'upwardsOpt' && threshold === 0);
  const started = performance.now();

  return withModel(table, options, (model) => {
    const budget = new Budget(
      isUnlimited ? Infinity : defaultWork(model.layout),
      timeLimitMs,
      started,
    );
    const costOf = (order: number[]): number =>
      model.toUnits(new Stack(model, budget).tryOrder(order));
    const inputCost = costOf([...table.series.keys()]);
    const stack = new Stack(model, budget, options.pin);

    const kept = previous?.length ? slotIn(stack, previous) : undefined;
    const keptCost = kept ? stack.tryOrder(kept) : 0;
    let cost = stack.tryOrder(stack.layers);
    let bound: number | undefined;
    if (stack.size < 2) bound = cost;
    else if (!kept || minGain < 1) bound = solver(stack);
    let order = stack.order();
    cost = stack.cost();
    // Nothing beats 0, but at a very high p that may be a cost that has underflowed.
    if (cost === 0) bound = model.layout.p > 100 ? undefined : 0;
    if (kept && !(cost < keptCost * (1 - minGain - NOISE))) [order, cost] = [kept, keptCost];
    const optimal = bound !== undefined && cost * (1 - OPTIMALITY_GAP) <= bound;

    order = stack.withPins(order);
    const result: OrderResult = { order, cost: costOf(order), inputCost, optimal };
    if (bound !== undefined) result.lowerBound = optimal ? result.cost : model.toUnits(bound);
    return result;
  });
}

/** The free layers in their previous order, with each new one where it costs least. */
function slotIn(stack: Stack, previous: readonly number[]): number[] {
  const missing = new Set(stack.layers);
  stack.tryOrder([...previous].filter((layer) => missing.delete(layer)));
  for (const layer of missing) stack.insert(layer);
  return stack.order();
}
