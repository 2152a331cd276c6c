import { sum } from 'd3-array';
import type { NamedSeries, Table } from '../data/types.ts';
import type { Moment } from './dates.ts';
import { isTotal } from './frame.ts';
import type { Entry } from './layout.ts';
import { checkTableSize } from './limits.ts';
import { readNumbers } from './numbers.ts';
import { sequence } from './sequence.ts';
import { readMoments, type Stamps } from './timeline.ts';
import { type Context, ReadError } from './types.ts';
import { count, quote } from './wording.ts';

/** Gathers a file's values into series over one timeline. */
export function tabulate(entries: Entry[], delimiter: string, context: Context): Table {
  const stamps: Stamps = new Map();
  for (const { time, line } of entries) if (!stamps.has(time)) stamps.set(time, line);
  const names = [...new Set(entries.map(({ name }) => name))];
  checkTableSize(names.length, stamps.size);

  const moments = readMoments(stamps, context);
  const points = sequence(
    [...new Map(moments.map((moment) => [moment.key, moment])).values()],
    context,
  );
  const pointAt = new Map(points.map(({ key }, t) => [key, t]));
  const pointOf = new Map(
    [...stamps.keys()].map((text, i) => [text, pointAt.get(moments[i].key) ?? 0]),
  );
  const rowOf = new Map(names.map((name, s) => [name, s]));

  const series = names.map((name) => ({ name, values: points.map(() => 0) }));
  const lines = names.map(() => new Int32Array(points.length));
  let repeats = 0;
  for (const [i, value] of readNumbers(entries, delimiter, context).entries()) {
    const { name, time, line } = entries[i];
    const [s, t] = [rowOf.get(name) ?? 0, pointOf.get(time) ?? 0];
    if (lines[s][t] && !context.options.addRepeats) {
      throw new ReadError(
        `Lines ${lines[s][t]} and ${line} both give ${quote(name)} at ${quote(time)}.`,
        [{ label: 'Add such values up', options: { addRepeats: true } }],
      );
    }
    if (lines[s][t]) repeats++;
    lines[s][t] = line;
    series[s].values[t] += value;
  }
  const absent = names.length * points.length - (entries.length - repeats);
  if (absent) context.note('Gaps', `${count(absent, 'value')} without a row, counted as 0`);
  if (repeats)
    context.note('Repeats', `${count(repeats, 'value')} added to others of the same time`);
  return { labels: labelsOf(points), series: withoutTotal(series, context) };
}

/** The same local time can occur twice, when the clocks go back. */
function labelsOf(points: Moment[]): string[] {
  const labels = points.map(({ label }) => label);
  if (new Set(labels).size === labels.length) return labels;
  return points.map(({ key }) => new Date(key).toISOString());
}

function withoutTotal(series: NamedSeries[], { note }: Context): NamedSeries[] {
  const total = series.find(({ name }) => isTotal(name));
  const parts = series.filter((one) => one !== total);
  const isSum = total?.values.every(
    (value, t) => Math.abs(value - sum(parts, ({ values }) => values[t])) <= 0.01 * Math.abs(value),
  );
  if (!total || !isSum || parts.length < 2) return series;
  note('Left out', `${quote(total.name)}, which is the sum of the other series`);
  return parts;
}
