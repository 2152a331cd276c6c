import { pairs, rollup, sort, sum } from 'd3-array';
import type { Table } from '../src/data/types.ts';

export interface Observation {
  time: string;
  name: string;
  value: number;
}

/** Adds observations up by series and time. The `largest` series stay, in the source's order. */
export function pivot(observations: Observation[], largest = Infinity): Table {
  const labels = sort(new Set(observations.map(({ time }) => time)));
  const sums = rollup(
    observations,
    (same) => sum(same, ({ value }) => value),
    ({ name }) => name,
    ({ time }) => time,
  );
  const series = [...sums].map(([name, byTime]) => ({
    name,
    values: labels.map((time) => Number((byTime.get(time) ?? 0).toFixed(2))),
  }));
  const kept = new Set(sort(series, ({ values }) => -sum(values)).slice(0, largest));
  const years = labels.map(Number);
  const isUneven = !years.some(Number.isNaN) && new Set(pairs(years, (a, b) => b - a)).size > 1;
  return { labels, ...(isUneven && { x: years }), series: series.filter((one) => kept.has(one)) };
}
