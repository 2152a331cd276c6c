import { sortTopologically } from '../exact/free-layers.ts';
import { DEFAULT_PROOF_MS, reporterFor } from '../exact/progress.ts';
import { Proof } from '../exact/proof.ts';
import { search } from '../search/index.ts';
import { auto } from '../solvers/auto.ts';
import { stackBound } from '../solvers/simple-bound.ts';
import type { OrderOptions, OrderResult, Series } from '../types.ts';
import { type FormulationName, formulate, OBJECTIVE_SIZE } from './formulate.ts';
import { runHighs } from './highs.ts';
import { type HighsPlace, loadHighs } from './load-highs.ts';
import { readMilpRequest } from './request.ts';

export interface MilpJob {
  series: Series;
  options: OrderOptions;
  breaks?: number[];
  formulation?: FormulationName;
  highsPlace?: HighsPlace;
}

/** Runs the MILP on this thread. Every cost comes from an order, never from HiGHS' objective. */
export async function solveHere({
  series,
  options,
  breaks,
  formulation,
  highsPlace,
}: MilpJob): Promise<OrderResult> {
  const { timeLimitMs = DEFAULT_PROOF_MS } = options;
  const request = readMilpRequest(series, { ...options, timeLimitMs }, breaks);
  const highs = await loadHighs(highsPlace);

  return search(request, (stack) => {
    const { layers, budget } = stack;
    const report = reporterFor(stack, options);
    auto(stack);
    const proof = new Proof(stack, stackBound(stack));
    report(proof);
    if (proof.cost === 0 || budget.spent) return proof.bound;

    const scale = OBJECTIVE_SIZE / proof.cost;
    const { program, isBelow, solutionFor } = formulate(stack, formulation, scale);
    if (program.names.length === 0) return proof.cost;
    const start = proof.order.map((layer) => layers.indexOf(layer));
    runHighs(highs, program, {
      start: solutionFor?.(start),
      timeLimitMs: Math.max(timeLimitMs - budget.elapsedMs, 0),
      onSolution(solution) {
        const found = sortTopologically(start, (f, g) => isBelow(solution, f, g));
        stack.setOrderOnBaseline(found.map((f) => layers[f]));
        proof.offer();
        report(proof);
      },
      onBound(objective) {
        if (objective / scale > proof.bound) proof.bound = objective / scale;
        report(proof);
      },
    });
    stack.setOrder(proof.order);
    // A bound above a cost that we hold shows that rounding has led HiGHS astray.
    return proof.bound > proof.cost * (1 + 1e-7) ? stackBound(stack) : proof.bound;
  });
}
