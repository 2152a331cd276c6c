import { groups, max, mean, median, sort } from 'd3-array';
import { EQUAL, gapOf } from '../measure.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Attempt } from './log.ts';
import { isFirst, SOLVERS } from './protocol.ts';

/** An attempt, with what is known of its sample. */
export interface SizedAttempt extends Attempt {
  dataset: string;
  size: number;
  best: number;
}

const isProven = ({ optimal }: Attempt): boolean => optimal;
const msOf = ({ seconds }: Attempt): number => seconds * 1000;
const gapLeft = ({ cost, lowerBound }: Attempt): number => gapOf(cost, lowerBound);

const provenShare = (attempts: Attempt[]): string =>
  attempts.length > 0 ? `${attempts.filter(isProven).length} of ${attempts.length}` : 'not run';

/** A row's label and attempts for each size, and last for all. */
function bySize(attempts: SizedAttempt[]): [number | string, SizedAttempt[]][] {
  const sizes = groups(attempts, ({ size }) => size);
  return [...sort(sizes, ([size]) => size), ['All', attempts]];
}

export function exactTable(attempts: SizedAttempt[]): string {
  const rows = bySize(attempts.filter(({ solver }) => solver === 'exact')).map(([label, own]) => {
    const proven = own.filter(isProven);
    const open = own.filter((attempt) => !isProven(attempt));
    const times = [median(proven, msOf), max(proven, msOf)].map((ms) => (ms ? duration(ms) : ''));
    const gap = mean(open, gapLeft);
    return [label, provenShare(own), ...times, gap ? percent(gap) : ''];
  });
  return table(['Series', 'Proven', 'Median time', 'Longest', 'Mean gap of the rest'], rows);
}

export function setTable(attempts: SizedAttempt[]): string {
  const exact = attempts.filter(({ solver }) => solver === 'exact');
  const sets = groups(exact, ({ dataset }) => dataset);
  return table(
    ['Set', ...sets.map(([name]) => name)],
    [['Proven', ...sets.map(([, own]) => provenShare(own))]],
  );
}

export function solverTable(attempts: SizedAttempt[]): string {
  const solvers = Object.keys(SOLVERS);
  const rows = bySize(attempts.filter(isFirst)).map(([label, own]) => [
    label,
    ...solvers.map((name) => provenShare(own.filter(({ solver }) => solver === name))),
  ]);
  return table(['Series', ...solvers], rows);
}

/** Holds every claim against the cheapest order that anyone has found for its sample. */
export function checks(attempts: SizedAttempt[]): string {
  const least = new Map(
    groups(attempts, ({ id }) => id).map(([id, own]) => [
      id,
      Math.min(own[0].best, ...own.map(({ cost }) => cost)),
    ]),
  );
  const wrong = attempts
    .filter(({ id, lowerBound }) => gapOf(lowerBound, least.get(id) ?? 0) > EQUAL)
    .map(({ solver, id }) => `${solver} ${id}`);
  const beaten = attempts
    .filter(({ cost, best }) => gapOf(cost, best) < -EQUAL)
    .map(({ id }) => id);
  const list = (names: string[]): string => [...new Set(names)].join(', ') || 'none';
  return [
    `- Bounds or proofs that a cheaper order contradicts: ${list(wrong)}.`,
    `- Samples on which a solver beat the reference cost: ${list(beaten)}.`,
    `- The longest run, with the start of its worker: ${duration(max(attempts, msOf) ?? 0)}.`,
  ].join('\n');
}
