import type { Table } from '../input/table.ts';
import type { CostOptions } from '../types.ts';
import { weightedCenter, weightedMedian } from './centers.ts';
import { heightsOf } from './heights.ts';
import type { SplitRise } from './split.ts';

/**
 * Returns a function from an order to the rises of the lowest border with the least wiggle, in the
 * units of `heightsOf` and valid until the next call. They come in one part, unless the
 * series' rises are `split`. Steps are independent: in each, the baseline moves against the centre
 * of the borders' own movements.
 */
export function streamFitter(
  table: Table,
  { p = 1, weighted = true }: CostOptions,
  split?: SplitRise[],
): (order: readonly number[]) => Float64Array[] {
  const { series, rates } = table;
  const heights = heightsOf(table);
  const rows = series.map((_, s) => heights.of(s, 1).slice());
  const moves = new Float64Array(series.length + 1);
  const weights = new Float64Array(series.length + 1);
  const parts = Array.from(
    { length: split?.[0].length ?? 1 },
    () => new Float64Array(rates.length),
  );
  const center = p === 1 ? weightedMedian : weightedCenter;
  let fitted: string | undefined;

  /** Lists the borders that have weight, and returns how many they are. */
  function listBorders(order: readonly number[], j: number): number {
    let count = 0;
    let move = 0;
    let below = 0;
    for (let k = 0; k <= order.length; k++) {
      const row = k < order.length ? rows[order[k]] : undefined;
      const above = row ? row[j] + row[j + 1] : 0;
      moves[count] = move;
      weights[count] = weighted ? below + above : 1;
      count += +(weights[count] > 0);
      if (row) move += row[j + 1] - row[j];
      below = above;
    }
    return count;
  }

  /** Measures the moves from that of the heaviest border, which can then be held exactly level. */
  function fitSplit(order: readonly number[], j: number, rises: SplitRise[]): void {
    const thickness = (s?: number): number => (s === undefined ? 0 : rows[s][j] + rows[s][j + 1]);
    const borders = [{ move: parts.map(() => 0), weight: weighted ? thickness(order[0]) : 1 }];
    for (const [k, s] of order.entries()) {
      const move = borders[k].move.map((sum, part) => sum + rises[s][part][j]);
      borders.push({ move, weight: weighted ? thickness(s) + thickness(order[k + 1]) : 1 });
    }
    const level = borders.reduce((a, b) => (b.weight > a.weight ? b : a)).move;
    let count = 0;
    for (const { move, weight } of borders.filter(({ weight }) => weight > 0)) {
      moves[count] = move.reduce((sum, own, part) => sum + (own - level[part]), 0);
      weights[count++] = weight;
    }
    for (const [part, move] of level.entries()) parts[part][j] = -move;
    parts[parts.length - 1][j] -= count && center(moves, weights, count, p);
  }

  return (order) => {
    if (`${order}` === fitted) return parts;
    fitted = `${order}`;
    for (let j = 0; j < rates.length; j++) {
      if (rates[j] === 0) continue;
      if (split) fitSplit(order, j, split);
      else {
        const count = listBorders(order, j);
        parts[0][j] = -(count && center(moves, weights, count, p));
      }
    }
    return parts;
  };
}
