import { type OrderResult, orderSeries, type Series } from 'wiggle-core';
import { solveMilp } from 'wiggle-core/milp';
import type { Instance } from '../data/instance.ts';
import { LOG_FILE, logAttempt, readAttempts, type SolverName } from './log.ts';

const solvers: Record<
  SolverName,
  (series: Series, timeLimitMs: number) => OrderResult | Promise<OrderResult>
> = {
  exact: (series, timeLimitMs) => orderSeries(series, { method: 'exact', timeLimitMs }),
  milp: (series, timeLimitMs) => solveMilp(series, { timeLimitMs }),
  'paper-milp': (series, timeLimitMs) => solveMilp(series, { timeLimitMs, formulation: 'paper' }),
};

/** Runs each solver on the samples that it has neither proven nor tried for as long, small ones first. */
export async function runExperiment(
  samples: Instance[],
  names: SolverName[],
  limitSeconds: number,
): Promise<void> {
  const settled = readAttempts().filter(
    (attempt) => attempt.optimal || attempt.limitSeconds >= limitSeconds,
  );
  const todo = samples
    .toSorted((a, b) => a.series.length - b.series.length)
    .flatMap((sample) => names.map((solver) => ({ ...sample, solver })))
    .filter(
      ({ id, solver }) =>
        !settled.some((attempt) => attempt.id === id && attempt.solver === solver),
    );
  console.error(`${todo.length} runs to do. Stop at any time: they resume from ${LOG_FILE}`);

  for (const [index, { id, series, solver }] of todo.entries()) {
    const started = performance.now();
    const { cost, lowerBound = 0, optimal } = await solvers[solver](series, limitSeconds * 1000);
    const seconds = (performance.now() - started) / 1000;
    logAttempt({ id, solver, limitSeconds, seconds, cost, lowerBound, optimal });
    const outcome = optimal ? 'proven' : `within ${((cost / lowerBound - 1) * 100).toFixed(2)}%`;
    console.error(
      `${index + 1} of ${todo.length}: ${solver} ${id} ${outcome} in ${seconds.toFixed(2)} s`,
    );
  }
}
