import { groups, max, mean, sort } from 'd3-array';
import { wiggleCost } from 'wiggle-core';
import type { Instance } from '../data/instance.ts';
import { EQUAL, gapOf, summarize, timed } from '../measure.ts';
import { METHODS } from '../methods.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';
import { drawGaps, drawTimes, type Run } from './figure.ts';
import { type Attempt, readAttempts, SOLVERS } from './log.ts';

const HEURISTICS = ['bestFirst', 'twoOpt', 'upwardsOpt', 'auto'];
const AUTHORS = "authors' UpwardsOpt";

/** Section 5.3 of the paper and its Figure 3, from the attempts logged so far. */
export async function experimentReport(samples: Instance[]): Promise<Report> {
  const byId = new Map(samples.map((sample) => [sample.id, sample]));
  const attempts = readAttempts().flatMap((attempt) => {
    const sample = byId.get(attempt.id);
    return sample ? { ...attempt, size: sample.series.length, best: sample.best } : [];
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
    blocks: { proofs: proofTable(attempts), gaps: gapTable(runs), checks: checks(attempts) },
    pictures: {
      'experiment-gaps': await drawGaps(runs),
      'experiment-times': await drawTimes([
        ...runs.filter(({ method }) => /pwardsOpt|auto/.test(method)),
        ...proofs,
      ]),
    },
  };
}

type SizedAttempt = Attempt & { size: number; best: number };

function proofTable(attempts: SizedAttempt[]): string {
  const solvers = SOLVERS.filter((solver) => attempts.some((attempt) => attempt.solver === solver));
  const ids = (some: Attempt[]): number => new Set(some.map(({ id }) => id)).size;
  const row = (label: string | number, some: SizedAttempt[]): (string | number)[] => {
    const cells = solvers.flatMap((solver) => {
      const own = some.filter((attempt) => attempt.solver === solver);
      if (own.length === 0) return ['not run', ''];
      const proven = own.filter(({ optimal }) => optimal);
      const limits = sort(
        new Set(own.filter(({ optimal }) => !optimal).map(({ limitSeconds }) => limitSeconds)),
      );
      const ms = proven.map(({ seconds }) => seconds * 1000);
      return [
        `${proven.length}${limits.length > 0 && label !== 'All' ? ` (${limits.join(' or ')} s)` : ''}`,
        proven.length > 0 ? `${duration(mean(ms) ?? 0)}, ${duration(max(ms) ?? 0)}` : '',
      ];
    });
    return [label, ids(some), ...cells, ids(some.filter(({ optimal }) => optimal))];
  };
  const sizes = sort(
    groups(attempts, ({ size }) => size),
    ([size]) => size,
  );
  const header = [
    'Series',
    'Samples',
    ...solvers.flatMap((solver) => [`${solver}: proven`, 'Mean, longest']),
    'Any solver',
  ];
  const small = attempts.filter(({ size }) => size <= 20);
  const larger = sizes.filter(([size]) => size > 20).map(([size, some]) => row(size, some));
  return table(header, [row('10 to 20', small), ...larger, row('All', attempts)]);
}

function gapTable(runs: Run[]): string {
  const proven = runs.flatMap(({ gap, ...run }) => (gap === undefined ? [] : { ...run, gap }));
  const rows = groups(proven, ({ method }) => method).map(([method, own]) => {
    const { hits, gap, worst } = summarize(own);
    return [method, `${hits} of ${own.length}`, percent(gap), percent(worst)];
  });
  return table(['Method', 'Optimal', 'Mean gap', 'Worst gap'], rows);
}

/** Holds every claim against the cheapest order that anyone has found for its sample. */
function checks(attempts: SizedAttempt[]): string {
  const least = new Map(
    groups(attempts, ({ id }) => id).map(([id, own]) => [
      id,
      Math.min(own[0].best, ...own.map(({ cost }) => cost)),
    ]),
  );
  const wrong = attempts.filter(
    ({ id, lowerBound }) => gapOf(lowerBound, least.get(id) ?? 0) > EQUAL,
  );
  const beaten = new Set(
    attempts.filter(({ cost, best }) => gapOf(cost, best) < -EQUAL).map(({ id }) => id),
  );
  const open = attempts.filter(({ solver, optimal }) => solver === 'exact' && !optimal);
  return [
    `- Bounds or proofs that a cheaper order contradicts: ${wrong.map(({ solver, id }) => `${solver} ${id}`).join(', ') || 'none'}.`,
    `- Where \`exact\` ran out of time, its order was on average within ${percent(mean(open, ({ cost, lowerBound }) => gapOf(cost, lowerBound)) ?? 0)} of its bound.`,
    `- Samples on which a solver beat the reference cost: ${[...beaten].join(', ') || 'none'}.`,
  ].join('\n');
}
