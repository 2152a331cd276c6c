import { groups } from 'd3-array';
import { wiggleCost } from 'wiggle-core';
import type { Instance } from '../data/instance.ts';
import { EQUAL, gapOf, summarize, timed } from '../measure.ts';
import { METHODS } from '../methods.ts';
import { mapWithProgress } from '../progress.ts';
import { percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import { drawGaps, drawTimes, type Run } from './figure.ts';
import type { Attempt } from './log.ts';
import { checks, exactTable, setTable, solverTable } from './proof-tables.ts';

const HEURISTICS = ['bestFirst', 'twoOpt', 'upwardsOpt', 'auto'];
const AUTHORS = "authors' UpwardsOpt";

/** Section 5.3 of the paper and its Figure 3. */
export async function experimentReport(samples: Instance[], logged: Attempt[]): Promise<Report> {
  const byId = new Map(samples.map((sample) => [sample.id, sample]));
  const attempts = logged.flatMap((attempt) => {
    const sample = byId.get(attempt.id);
    const [dataset] = attempt.id.split('-');
    return sample ? { ...attempt, dataset, size: sample.series.length, best: sample.best } : [];
  });
  const optima = new Map(
    attempts.filter(({ optimal }) => optimal).map(({ id, cost }) => [id, cost]),
  );

  const runs = mapWithProgress('Running the heuristics', samples, (sample): Run[] => {
    const { id, series, published = 0, publishedSeconds = 0 } = sample;
    const optimum = optima.get(id);
    const run = (method: string, cost: number, ms: number): Run => ({
      method,
      size: series.length,
      ms,
      gap: optimum === undefined ? undefined : gapOf(cost, optimum),
    });
    return [
      run(AUTHORS, published, publishedSeconds * 1000),
      ...HEURISTICS.map((method) => {
        const { result, ms } = timed(() => METHODS[method](series));
        return run(method, wiggleCost(series, result), ms);
      }),
    ];
  }).flat();

  const proofs = attempts.map(({ solver, size, seconds, optimal }) => ({
    method: solver,
    size,
    ms: seconds * 1000,
    isTimedOut: !optimal,
  }));
  return {
    blocks: {
      comparison: comparison(attempts, runs),
      proofs: exactTable(attempts),
      'proofs-by-set': setTable(attempts),
      'proofs-by-solver': solverTable(attempts),
      gaps: gapTable(runs),
      checks: checks(attempts),
    },
    pictures: {
      'experiment-gaps': await drawGaps(runs),
      'experiment-times': await drawTimes([
        ...runs.filter(({ method }) => /pwardsOpt|auto/.test(method)),
        ...proofs,
      ]),
    },
  };
}

function comparison(attempts: Attempt[], runs: Run[]): string {
  const proven = runs.filter(({ method, gap }) => method === AUTHORS && gap !== undefined);
  const hits = proven.filter(({ gap = 0 }) => gap <= EQUAL);
  const machines = new Set(attempts.map(({ machine }) => machine));
  return table(
    ['', 'The paper', 'Here'],
    [
      ['Solver', 'Their MILP on Gurobi 11', '`exact`, and two MILPs on HiGHS in WebAssembly'],
      ['One thread of', 'Xeon E5-2640 v4', [...machines].join('; ')],
      ['Time limit', 'One hour', `${attempts[0].limitSeconds} s`],
      [
        'Proven optimal',
        '263 of 465',
        `${proven.length} of ${new Set(attempts.map(({ id }) => id)).size}`,
      ],
      ['UpwardsOpt is optimal on', '89 of those', `${hits.length} of those`],
    ],
  );
}

function gapTable(runs: Run[]): string {
  const proven = runs.flatMap(({ gap, ...run }) => (gap === undefined ? [] : { ...run, gap }));
  const rows = groups(proven, ({ method }) => method).map(([method, own]) => {
    const { hits, gap, worst } = summarize(own);
    return [method, `${hits} of ${own.length}`, percent(gap), percent(worst)];
  });
  return table(['Method', 'Optimal', 'Mean gap', 'Worst gap'], rows);
}
