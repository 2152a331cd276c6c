import type { ChartSeries, ChartStack } from './types.ts';

/** How many absent series keep their place. A stream of ever new names must not grow for ever. */
const MAX_ABSENT = 1000;

interface Drawn {
  values: Float64Array;
  x?: Float64Array;
}

/** What a stack was drawn with: each series' place and values, hidden series included. */
export class StackMemory {
  #ranking: string[] = [];
  readonly #drawn = new Map<string, Drawn>();
  #visible: string[] = [];

  /** The indices of the series that have a place, in its order. */
  recall({ series }: ChartStack): number[] {
    const indices = new Map(series.map(({ key }, index) => [key, index]));
    return this.#ranking.flatMap((key) => indices.get(key) ?? []);
  }

  /**
   * Remembers the stack's values and says what changed: its data, or only which series are there.
   * A series that comes or goes may take points with it, which is no change to the others.
   */
  observe({ series, x }: ChartStack): 'data' | 'series' | undefined {
    const sameSeries =
      series.length === this.#visible.length &&
      series.every(({ key }, i) => key === this.#visible[i]);
    const sameData = series.every(({ key, values }) => {
      const drawn = this.#drawn.get(key);
      if (!drawn) return true;
      if (!sameSeries && x && drawn.x && x.length !== drawn.x.length)
        return agree(drawn, { values, x });
      return equal(drawn.values, values);
    });
    const sameX = !sameSeries || equal(this.#drawn.get(this.#visible[0])?.x, x);
    if (sameSeries && sameData && sameX) return;

    if (!sameData) this.#drawn.clear();
    for (const { key, values } of series) this.#drawn.set(key, { values, x });
    this.#visible = series.map(({ key }) => key);
    return sameData && sameX ? 'series' : 'data';
  }

  /** Remembers an order. The visible series share out their places, and hidden ones keep theirs. */
  place(series: ChartSeries[], order: number[]): void {
    const keys = order.map((index) => series[index].key);
    const visible = new Set(keys);
    const known = new Set(this.#ranking);
    let surplus = known.size - MAX_ABSENT - keys.filter((key) => known.has(key)).length;
    const ranking: string[] = [];
    let next = 0;
    for (const key of this.#ranking) {
      if (visible.has(key)) {
        while (!known.has(keys[next])) ranking.push(keys[next++]);
        ranking.push(keys[next++]);
      } else if (surplus-- > 0) this.#drawn.delete(key);
      else ranking.push(key);
    }
    this.#ranking = [...ranking, ...keys.slice(next)];
  }
}

function equal(a: Float64Array | undefined, b: Float64Array | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let t = 0; t < a.length; t++) if (a[t] !== b[t] && (a[t] || b[t])) return false;
  return true;
}

/** Whether two series have the same value at every x, counting a missing point as 0. */
function agree(a: Drawn, b: Drawn): boolean {
  const present = ({ values, x }: Drawn): Float64Array[] => [
    values.filter(Boolean),
    (x as Float64Array).filter((_, t) => values[t]),
  ];
  const [aValues, aX] = present(a);
  const [bValues, bX] = present(b);
  return equal(aValues, bValues) && equal(aX, bX);
}
