import { sort, sum } from 'd3-array';
import type { NamedSeries } from '../../data/types.ts';
import { checkTableSize } from '../limits.ts';
import type { Context } from '../types.ts';
import { count, quote, some } from '../wording.ts';
import { namesTotal } from '../words.ts';
import { Sum, type Vector } from './sums.ts';
import { findTotals } from './totals.ts';

const REST = 'Other';

/** Further series would not make a list to tick. */
const MAX_LISTED = 2500;

/** The series to stack: no totals, none that is unticked, and the smallest gathered on request. */
export function chooseSeries(names: string[], values: Vector[], context: Context): NamedSeries[] {
  const { options, preview } = context;
  const totals = findTotals(names, values);
  const ticks = new Map(options.ticks);
  const isTicked = names.map((name, s) => ticks.get(name) ?? !totals.has(s));
  preview.series = names.slice(0, MAX_LISTED).map((name, s) => ({ name, isTicked: isTicked[s] }));
  noteTotals(names, totals, isTicked, context);

  const ticked = names.flatMap((name, s) => (isTicked[s] ? { name, values: values[s] } : []));
  const kept = options.largest ? keepLargest(ticked, options.largest, context) : ticked;
  checkTableSize(kept.length, values[0].length);
  return kept.map(({ name, values }) => ({ name, values: Array.from(values) }));
}

function noteTotals(
  names: string[],
  totals: Map<number, string>,
  isTicked: boolean[],
  { options, preview, note }: Context,
): void {
  const tick = (series: number[], value: boolean): typeof options => ({
    ticks: [...(options.ticks ?? []), ...series.map((s): [string, boolean] => [names[s], value])],
  });
  const left = [...totals.keys()].filter((s) => !isTicked[s]);
  if (left.length > 0) {
    note('Left out', some(left.map((s) => `${quote(names[s])}, which is ${totals.get(s)}`)), [
      { label: `Stack ${left.length > 1 ? 'them' : 'it'} anyway`, options: tick(left, true) },
    ]);
  }
  const doubtful = [...names.keys()].filter(
    (s) => isTicked[s] && !totals.has(s) && namesTotal(names[s]),
  );
  if (doubtful.length > 0) {
    note(
      'Unsure',
      `${quote(names[doubtful[0]])} is not the sum of the other series, so it is stacked`,
      [{ label: 'Leave it out', options: tick(doubtful.slice(0, 1), false) }],
    );
  }
  if (preview.nameColumn !== 'header') return;
  const columns = preview.columns.filter(({ role }) => role === 'value');
  for (const [s, column] of columns.entries())
    if (!isTicked[s]) column.role = totals.has(s) ? 'total' : 'other';
}

interface Candidate {
  name: string;
  values: Vector;
}

function keepLargest(
  series: Candidate[],
  largest: number,
  { preview, note }: Context,
): Candidate[] {
  const named = series.filter(({ name }) => name !== REST);
  if (named.length <= largest) return series;
  const kept = new Set(sort(named, ({ values }) => -sum(values, Math.abs)).slice(0, largest));
  const rest = series.filter((one) => !kept.has(one));
  const { values } = new Sum(
    rest[0].values.length,
    rest.map((one) => one.values),
  );
  note('Gathered', `${count(rest.length, 'smaller series', 'smaller series')} in ${quote(REST)}`);
  preview.rest = REST;
  return [
    ...series.filter((one) => kept.has(one)),
    { name: REST, values: values.map((value) => Number(value.toPrecision(15))) },
  ];
}
