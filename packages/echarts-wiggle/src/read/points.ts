import { align, type Points } from 'wiggle-core/charts';
import type { SeriesData } from '../models.ts';

/** Series on common points. */
interface Table {
  /** Missing if two points share a position. */
  x?: Float64Array;
  rows: Float64Array[];
}

/** Reads one dimension as ECharts has parsed it, whatever shape the user's data has. */
export function readDimension(data: SeriesData, dimension: string): Float64Array {
  const store = data.getStore();
  const index = data.getDimensionIndex(dimension);
  const numbers = new Float64Array(data.count());
  for (let i = 0; i < numbers.length; i++) numbers[i] = store.get(index, i);
  return numbers;
}

/**
 * Lines up the points that ECharts stacks on one another: those of equal index, or else of equal
 * position. Returns the reason instead if what is stacked would depend on the order.
 */
export function lineUp(series: Points[], byIndex: boolean): Table | string {
  if (!byIndex) return align(series) ?? 'a series has two values at one position';
  if (!agreeByIndex(series)) return 'ECharts stacks it by index, and its series differ in position';
  return align(series) ?? { rows: align(series.map(atIndices))?.rows ?? [] };
}

function agreeByIndex(series: Points[]): boolean {
  const positions: number[] = [];
  for (const { x } of series) {
    for (let i = 0; i < x.length; i++) {
      if (!Number.isFinite(x[i])) continue;
      positions[i] ??= x[i];
      if (positions[i] !== x[i]) return false;
    }
  }
  return true;
}

function atIndices({ x, values }: Points): Points {
  return { x: x.map((position, i) => (Number.isFinite(position) ? i : NaN)), values };
}
