import { canRelax, Relaxation } from './exact/relaxation.ts';
import { readRequest } from './input/request.ts';
import { withModel } from './objectives/model.ts';
import { Rules } from './rules/rules.ts';
import { OPTIMALITY_GAP } from './search/index.ts';
import { Budget, defaultWork } from './solvers/budget.ts';
import { stackBound } from './solvers/simple-bound.ts';
import { Stack } from './solvers/stack.ts';
import type { OrderOptions, Series } from './types.ts';

const ITERATIONS = 200;

/**
 * A cost that no order with the same pins can beat, so that `cost / lowerBound − 1` says how far an
 * order can at most be from optimal.
 */
export function lowerBound(series: Series, options: OrderOptions = {}): number {
  const { table } = readRequest(series, options);
  return withModel(table, options, (model) => {
    const stack = new Stack(
      model,
      new Budget(defaultWork(model.layout), options.timeLimitMs),
      new Rules(model.count, options),
    );
    let bound = stackBound(stack);
    if (canRelax(stack)) {
      const relaxation = new Relaxation(stack);
      for (let i = 1; i <= ITERATIONS && !stack.budget.spent; i++) {
        const next = relaxation.iterate();
        if (next > bound) bound = next;
        if (i % 10 === 0) relaxation.separate();
      }
    }
    // Rounding must not lift a tight bound above the optimum.
    return model.toUnits(bound * (1 - OPTIMALITY_GAP / 1000));
  });
}
