import type { SeriesData } from '../models.ts';

/** A series' points, in the order of its data. */
export interface Points {
  positions: Float64Array;
  values: Float64Array;
}

/** Series on common points. */
export interface Table {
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
export function align(series: Points[], byIndex: boolean): Table | string {
  const first = series[0].positions;
  if (isIncreasing(first) && series.every(({ positions }) => areEqual(positions, first))) {
    return { x: first, rows: series.map(({ values }) => values) };
  }

  const columns = new Map<number, { x: number; cells: number[] }>();
  for (const [s, { positions, values }] of series.entries()) {
    for (let i = 0; i < positions.length; i++) {
      const x = positions[i];
      if (Number.isNaN(x)) continue;
      const key = byIndex ? i : x;
      const column = columns.get(key) ?? { x, cells: [] };
      if (column.x !== x) return 'ECharts stacks it by index, and its series differ in position';
      if (s in column.cells) return 'a series has two values at one position';
      column.cells[s] = values[i];
      columns.set(key, column);
    }
  }
  const sorted = [...columns.values()].sort((a, b) => a.x - b.x);
  const x = Float64Array.from(sorted, (column) => column.x);
  return {
    x: isIncreasing(x) ? x : undefined,
    rows: series.map((_, s) => Float64Array.from(sorted, ({ cells }) => cells[s] ?? NaN)),
  };
}

function isIncreasing(numbers: Float64Array): boolean {
  return numbers.every((number, i) => number > (i ? numbers[i - 1] : -Infinity));
}

function areEqual(a: Float64Array, b: Float64Array): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i === a.length && i === b.length;
}
