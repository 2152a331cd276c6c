import { max, sum } from 'd3-array';
import { mentionsAll, mentionsTotal, mentionsUnion, namesAverage, namesTotal } from '../words.ts';
import { MAX_CHANCE, Sum, unitOf, type Vector } from './sums.ts';

/** Lower than for the sum of all, since each series has many runs of neighbours that could fit. */
const MAX_RUN_CHANCE = 0.0005;

/** The longest run of neighbours that is tried as the parts of a subtotal. */
const MAX_RUN = 60;

/** How far the sum over all time of such a run may be from the subtotal's, to be worth a look. */
const RUN_SLACK = 0.01;

/** From this many series on, "World" above all others is a total, even if they overlap. */
const MANY = 12;

/** "All fuels", but not "All Saints". */
const ALL_OF = /(^|: )[Aa]ll \p{Ll}/u;

/** The series that sum others up, each with the reason to think so. */
export function findTotals(names: string[], values: Vector[]): Map<number, string> {
  const totals = new Map<number, string>();
  const all = [...names.keys()];
  const sumOf = (series: number[]): Sum =>
    new Sum(
      values[0].length,
      series.map((s) => values[s]),
    );
  const left = (): number[] => all.filter((s) => !totals.has(s));
  const mark = (series: number[], reason: string): void => {
    // Two series must stay.
    if (names.length - totals.size - series.length >= 2)
      for (const s of series) totals.set(s, reason);
  };

  const named = new Set(all.filter((s) => mentionsAll(names[s])));
  const averages = new Set(all.filter((s) => namesAverage(names[s])));
  const parts = all.filter((s) => !named.has(s) && !averages.has(s));
  const whole = sumOf(parts);
  const peak = max(parts, (s) => max(values[s])) ?? 0;
  const isTotal = (s: number): boolean => {
    if (whole.matches(values[s], true)) return true;
    const isWhole = namesTotal(names[s]) || mentionsUnion(names[s]);
    if (isWhole && parts.length >= MANY && (max(values[s]) ?? 0) >= peak) return true;
    return (
      (isWhole || mentionsTotal(names[s]) || ALL_OF.test(names[s])) && whole.isCoveredBy(values[s])
    );
  };
  mark([...named].filter(isTotal), 'a total');
  mark(
    [...averages].filter((s) =>
      isAmong(
        values[s],
        parts.map((p) => values[p]),
      ),
    ),
    'an average',
  );

  mark(findWholeSum(left(), values, sumOf(left())), 'the sum of the other series');
  for (const s of findSubtotals(left(), values, named)) mark([s], 'the sum of its neighbours');

  const [last, rest] = [left().at(-1) ?? 0, sumOf(left().slice(0, -1))];
  if (/^Column \d+$/.test(names[last]) && isMean(values[last], rest))
    mark([last], 'the average of the other series');
  return totals;
}

/** Whether numbers lie between the least and the greatest of the others, as any average does. */
function isAmong(average: Vector, others: Vector[]): boolean {
  const unit = unitOf(average);
  return [...average].every(
    (value, t) =>
      value === 0 ||
      (others.some((other) => other[t] <= value + unit) &&
        others.some((other) => other[t] >= value - unit)),
  );
}

const isMean = (vector: Vector, rest: Sum): boolean =>
  rest.matches(vector, false, 1 / rest.parts) && rest.chanceOf(vector, 1 / rest.parts) < MAX_CHANCE;

function findWholeSum(series: number[], values: Vector[], whole: Sum): number[] {
  const isSum = (s: number): boolean =>
    whole.without(
      values[s],
      (rest) => rest.matches(values[s], false) && rest.chanceOf(values[s]) < MAX_CHANCE,
    );
  const found = series.find(isSum);
  return found === undefined ? [] : [found];
}

/** A pivot table puts the sum of each group just before or just after its members. */
function findSubtotals(series: number[], values: Vector[], named: Set<number>): number[] {
  const sums = values.map((vector) => sum(vector));
  const found = new Set<number>();
  function sumsRun(at: number, step: number): boolean {
    const s = series[at];
    const run: number[] = [];
    let reached = 0;
    for (let i = at + step; i in series && Math.abs(i - at) <= MAX_RUN; i += step) {
      if (found.has(series[i]) || sums[series[i]] === 0) continue;
      run.push(series[i]);
      reached += sums[series[i]];
      if (reached >= (1 - RUN_SLACK) * sums[s]) break;
    }
    if (run.length < 2 || Math.abs(reached - sums[s]) > RUN_SLACK * sums[s]) return false;
    const parts = new Sum(
      values[s].length,
      run.map((part) => values[part]),
    );
    if (!parts.matches(values[s], named.has(s))) return false;
    if (named.has(s)) return true;
    return (
      !isProportional(values[run[0]], values[s]) &&
      parts.chanceOf(values[s]) * series.length < MAX_RUN_CHANCE
    );
  }
  for (const [at, s] of series.entries()) if (sumsRun(at, -1)) found.add(s);
  for (const [at, s] of [...series.entries()].reverse()) if (sumsRun(at, 1)) found.add(s);
  return [...found];
}

/** Of series that grow in step, one sum that fits by chance makes all of them fit. */
function isProportional(part: Vector, total: Vector): boolean {
  const share = sum(part) / sum(total);
  const rounding = unitOf(part) / 2;
  return [...total].every((value, t) => Math.abs(part[t] - share * value) <= rounding);
}
