import type { Request } from '../input/request.ts';
import { type Model, withModel } from '../objectives/model.ts';
import { Merges } from '../rules/merges.ts';
import { Rules } from '../rules/rules.ts';
import { Budget, defaultWork } from '../solvers/budget.ts';
import { Separator } from '../solvers/separate.ts';
import { type Candidate, Stack } from '../solvers/stack.ts';
import type { OrderOptions, OrderResult } from '../types.ts';
import type { Solver } from './heuristic.ts';
import { DEFAULT_MIN_GAIN, isWorthChanging, resume } from './previous.ts';

/** An order counts as optimal if it is within this share of a lower bound. */
export const OPTIMALITY_GAP = 1e-9;

/** Beyond this power, a cost of 0 may be one that has underflowed. */
const MAX_TRUSTED_POWER = 100;

/** Parting bands may take this share of the solver's work, within these limits. */
const PARTING = { share: 0.25, least: 1e5, most: 1e7 };

/** An order, and what is proven of all orders that obey the rules. */
interface Finding extends Candidate {
  bound?: number;
}

/** Runs a solver on a request, with its rules, its limits and the order to keep. */
export function search({ table, options }: Request, solver: Solver): OrderResult {
  const { previous, minGain = DEFAULT_MIN_GAIN, keep } = options;
  const started = performance.now();
  const rules = new Rules(table.series.length, options);

  return withModel(table, options, (model) => {
    const budget = new Budget(workFor(model, options), options.timeLimitMs, started);
    const inputCost = price(model, budget, [...table.series.keys()]);
    const stack = new Stack(model, budget, rules);
    const separator = keep?.apart?.length
      ? new Separator(stack, new Merges(table, keep.apart, options.offset))
      : undefined;

    const resumed = previous?.length ? resume(stack, previous) : undefined;
    const kept = resumed && (separator?.mend(resumed) ?? resumed);
    const found = solve(stack, kept && minGain === 1 ? undefined : solver);
    const replaces = (other: Candidate): boolean => !kept || isWorthChanging(kept, other, minGain);
    const parted = separator && replaces(found) ? part(separator, found, budget) : found;
    const chosen = kept && !replaces(parted) ? kept : parted;
    return resultOf(stack, { ...chosen, bound: found.bound }, inputCost);
  });
}

function workFor({ layout }: Model, { method, threshold, timeLimitMs }: OrderOptions): number {
  const isUnlimited = timeLimitMs !== undefined || (method === 'upwardsOpt' && threshold === 0);
  return isUnlimited ? Infinity : defaultWork(layout);
}

/** The cost of an order of all layers, summed afresh. */
function price(model: Model, budget: Budget, order: number[]): number {
  return new Stack(model, budget).tryOrder(order);
}

function solve(stack: Stack, solver: Solver | undefined): Finding {
  const startCost = stack.tryOrder(stack.layers);
  const bound = stack.size < 2 ? startCost : solver?.(stack);
  const order = stack.order();
  return { order, cost: stack.tryOrder(order), bound };
}

function part(separator: Separator, found: Candidate, { work }: Budget): Candidate {
  const { share, least, most } = PARTING;
  return separator.improve(found, Math.min(Math.max(share * work, least), most));
}

function resultOf(stack: Stack, finding: Finding, inputCost: number): OrderResult {
  const { model, budget } = stack;
  const order = stack.withEnds(finding.order);
  const cost = price(model, budget, order);
  const isTrustedZero = cost === 0 && model.layout.p <= MAX_TRUSTED_POWER;
  const isTrusted = model.isPrecise || stack.layers.length < 2;
  const bound = cost > 0 ? (isTrusted ? finding.bound : undefined) : isTrustedZero ? 0 : undefined;
  const optimal = bound !== undefined && cost * (1 - OPTIMALITY_GAP) <= bound;
  const result = { order, cost: model.toUnits(cost), inputCost: model.toUnits(inputCost), optimal };
  return bound === undefined
    ? result
    : { ...result, lowerBound: model.toUnits(optimal ? cost : bound) };
}
