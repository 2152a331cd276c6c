import { mergeOrders } from './lists.ts';
import type { ChartSeries, ChartStack } from './types.ts';

type Trace = [values: Float64Array, x?: Float64Array];

/** What a stack was drawn with: each series' place and values, hidden series included. */
export class Memory {
  /** The keys of all series that have a place, in its order. */
  ranking: string[] = [];
  /** The keys in the last fixed or simple order. */
  wanted: string[] = [];
  readonly #traces = new Map<string, Trace>();
  #last?: ChartStack;

  /** Remembers the stack's values and says what changed: its data, or only which series are there. */
  observe(stack: ChartStack): 'data' | 'series' | undefined {
    const last = this.#last;
    const traces = this.#traces;
    const { series, x } = stack;
    this.#last = stack;
    const before = last?.series ?? [];
    const sameSeries = last && allAlike(before, series, 'key') && allAlike(before, series, 'name');
    if (!sameSeries) for (const [from, to] of findRenames(before, series)) this.#rename(from, to);

    const samePoints = equal(last?.x, x);
    const isToggled = sameSeries && series.some((one, s) => !one.hidden !== !before[s].hidden);
    const isSameRoster = sameSeries && !isToggled;
    const sameData =
      (!isSameRoster || samePoints) &&
      series.every(({ key, values, hidden }, s) => {
        const trace = traces.get(key);
        if (!trace || equal(trace[0], values) || (isToggled && (hidden || before[s].hidden)))
          return true;
        // A series that comes or goes may take points with it, which is no change to the others.
        return !isSameRoster && agree(trace, [values, x]);
      });
    if (isSameRoster && sameData) return;

    // The values of series that have lost their place must not pile up.
    if (!sameData || traces.size > this.ranking.length + series.length) traces.clear();
    for (const { key, values } of series) traces.set(key, [values, x]);
    // Another plugin may rewrite the values when a series is hidden, as into shares of the rest.
    return sameData || (isToggled && samePoints) ? 'series' : 'data';
  }

  /** Remembers an order. These series share out their places, and all others keep theirs. */
  place(keys: string[]): void {
    this.ranking = mergeOrders(this.ranking, keys);
  }

  #rename(from: string, to: string): void {
    if (this.ranking.includes(to)) return;
    const renamed = (key: string): string => (key === from ? to : key);
    this.ranking = this.ranking.map(renamed);
    this.wanted = this.wanted.map(renamed);
    const trace = this.#traces.get(from);
    if (trace) this.#traces.set(to, trace);
    this.#traces.delete(from);
  }
}

/** Whether two lists have the same series with the same values. */
export function isSameData(a: ChartSeries[], b: ChartSeries[]): boolean {
  return allAlike(a, b, 'key') && a.every(({ values }, s) => equal(values, b[s].values));
}

function allAlike(a: ChartSeries[], b: ChartSeries[], field: 'key' | 'name'): boolean {
  return a.length === b.length && a.every((one, s) => one[field] === b[s][field]);
}

/**
 * Pairs the keys that have gone with new ones of the same series, as when a label carries a live
 * figure. It is the user's same object, or has the same place and the same letters or values.
 */
function findRenames(before: ChartSeries[], after: ChartSeries[]): Map<string, string> {
  const keysBefore = new Set(before.map(({ key }) => key));
  const keysAfter = new Set(after.map(({ key }) => key));
  const bySource = new Map(before.map((one) => [one.source, one]));
  const lettersOf = ({ name }: ChartSeries): string => name.replace(/\P{L}/gu, '');
  const resembles = (a: ChartSeries | undefined, b: ChartSeries): boolean =>
    !!a && ((lettersOf(a) !== '' && lettersOf(a) === lettersOf(b)) || equal(a.values, b.values));

  const renames = new Map<string, string>();
  after.forEach((one, s) => {
    if (keysBefore.has(one.key)) return;
    const former =
      (one.source && bySource.get(one.source)) ?? (resembles(before[s], one) && before[s]);
    if (former && !keysAfter.has(former.key)) renames.set(former.key, one.key);
  });
  return renames;
}

function equal(a: Float64Array | undefined, b: Float64Array | undefined): boolean {
  if (a === b || !a || !b || a.length !== b.length) return a === b;
  for (let t = 0; t < a.length; t++) if (a[t] !== b[t] && !Object.is(a[t], b[t])) return false;
  return true;
}

/** Whether two series have the same values at the same x, apart from zeros and gaps. */
function agree(a: Trace, b: Trace): boolean {
  const present = (trace: Trace, part: number): Float64Array | undefined =>
    trace[part]?.filter((_, t) => trace[0][t]);
  return [0, 1].every((part) => equal(present(a, part), present(b, part)));
}
