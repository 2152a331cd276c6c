import { mergeOrders } from './lists.ts';
import { indicesOf } from './options.ts';
import type { ChartStack } from './types.ts';

/** What a stack was drawn with: each series' place and values, hidden series included. */
export interface Memory {
  /** The indices of the series that have a place, in its order. */
  recall(stack: ChartStack): number[];
  /** Remembers the stack's values and says what changed: its data, or only which series are there. */
  observe(stack: ChartStack): 'data' | 'series' | undefined;
  /** Remembers an order. The visible series share out their places, and hidden ones keep theirs. */
  place(stack: ChartStack, order: number[]): void;
}

type Trace = [values: Float64Array, x?: Float64Array];

export function createMemory(): Memory {
  const traces = new Map<string, Trace>();
  let ranking: string[] = [];
  let last: ChartStack | undefined;

  return {
    recall: (stack) => indicesOf(stack, ranking, 'key'),

    observe(stack) {
      const { series, x } = stack;
      const sameSeries = last && rosterOf(last) === rosterOf(stack);
      const sameData =
        (!sameSeries || equal(last?.x, x)) &&
        series.every(({ key, values }) => {
          const trace = traces.get(key);
          // A series that comes or goes may take points with it, which is no change to the others.
          return !trace || equal(trace[0], values) || (!sameSeries && agree(trace, [values, x]));
        });
      if (sameSeries && sameData) return;

      last = stack;
      // The values of series that have lost their place must not pile up.
      if (!sameData || traces.size > ranking.length) traces.clear();
      for (const { key, values } of series) traces.set(key, [values, x]);
      return sameData ? 'series' : 'data';
    },

    place({ series }, order) {
      ranking = mergeOrders(
        ranking,
        order.map((index) => series[index].key),
      );
    },
  };
}

/** Equal for stacks of the same series, as written. */
export function rosterOf({ series }: ChartStack): string {
  return JSON.stringify(series.map(({ key, name }) => [key, name]));
}

function equal(a: Float64Array | undefined, b: Float64Array | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let t = 0; t < a.length; t++) if (a[t] !== b[t] && (a[t] || b[t])) return false;
  return true;
}

/** Whether two series have the same values at the same x, apart from zeros and gaps. */
function agree(a: Trace, b: Trace): boolean {
  const present = (trace: Trace, part: number): Float64Array | undefined =>
    trace[part]?.filter((_, t) => trace[0][t]);
  return [0, 1].every((part) => equal(present(a, part), present(b, part)));
}
