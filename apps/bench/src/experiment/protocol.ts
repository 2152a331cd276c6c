import { type OrderResult, orderSeries, type Series } from 'wiggle-core';
import { solveMilp } from 'wiggle-core/milp';
import type { Instance } from '../data/instance.ts';

type Solve = (series: Series, timeLimitMs: number) => OrderResult | Promise<OrderResult>;

export const SOLVERS = {
  exact: (series, timeLimitMs) => orderSeries(series, { method: 'exact', timeLimitMs }),
  'tight MILP': (series, timeLimitMs) => solveMilp(series, { timeLimitMs }),
  'paper MILP': (series, timeLimitMs) => solveMilp(series, { timeLimitMs, formulation: 'paper' }),
} satisfies Record<string, Solve>;

export type SolverName = keyof typeof SOLVERS;

export interface Task {
  solver: SolverName;
  sample: Instance;
}

/** Whether a sample is the first of its set and size. */
export const isFirst = ({ id }: { id: string }): boolean => id.endsWith('-1');

/** `exact` on every sample, then both formulations of the MILP on the first ones. Small ones lead. */
export function tasksFor(samples: Instance[]): Task[] {
  const bySize = samples.toSorted((a, b) => a.series.length - b.series.length);
  return (Object.keys(SOLVERS) as SolverName[]).flatMap((solver) =>
    bySize
      .filter((sample) => solver === 'exact' || isFirst(sample))
      .map((sample) => ({ solver, sample })),
  );
}
