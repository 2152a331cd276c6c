import { isDate, isYear } from './dates.ts';
import type { Frame } from './frame.ts';
import { type Cell, isMissing, isNumeric } from './numbers.ts';
import { type Choice, type Context, ReadError } from './types.ts';
import { quote, some } from './wording.ts';

/** One value of the file, whatever its layout. */
export interface Entry extends Cell {
  time: string;
  name: string;
}

interface Column {
  index: number;
  heading: string;
  kind: 'date' | 'number' | 'text';
  distinct: number;
}

const TIME_HEADING = /^(date|datum|time|year|jahr|année|año|month|week|day|period|step)$/i;

/** Tells whether series run down columns, along rows or one value to a row, and lists the values. */
export function readEntries(frame: Frame, context: Context): Entry[] {
  const columns = describeColumns(frame, context);
  const dated = columns.filter(({ heading }) => isDate(heading) || isYear(heading));
  const named = columns.slice(0, columns.length - dated.length);
  if (
    dated.length > 1 &&
    named.length > 0 &&
    named.every((column) => column.kind === 'text' && !dated.includes(column))
  ) {
    return readSideways(frame, named[0], dated, context);
  }

  const time = findTime(frame, columns);
  const others = columns.filter((column) => column !== time);
  const untimed = frame.rows.find(({ cells }) => !cells[time.index]);
  if (untimed)
    throw new ReadError(`Line ${untimed.line} has no time point in ${quote(time.heading)}.`);
  const texts = others.filter(({ kind }) => kind === 'text');
  const numbers = others.filter(({ kind }) => kind === 'number');
  if (numbers.length === 0) throw new ReadError('No column holds numbers, apart from the time.');

  const rows = frame.rows.length;
  if (
    texts.length > 0 &&
    (time.distinct <= rows * 0.75 || (numbers.length === 1 && time.distinct < rows))
  ) {
    return readLong(frame, time, texts, numbers, context);
  }
  // Series may be named by numbers.
  if (
    others.length === 2 &&
    numbers.length === 2 &&
    Math.max(time.distinct, numbers[0].distinct) <= rows / 2
  ) {
    return readLong(frame, time, [numbers[0]], [numbers[1]], context);
  }
  const unused = others
    .filter(({ kind }) => kind !== 'number')
    .map(({ heading }) => quote(heading));
  if (unused.length > 0) context.note('Left out', `Not numbers: ${some(unused)}`);
  return readWide(frame, time, numbers, context);
}

function describeColumns({ header, rows }: Frame, { note }: Context): Column[] {
  const columns = header.cells.map((heading, index): Column => {
    const distinct = new Set(rows.map(({ cells }) => cells[index]));
    const sample = rows
      .map(({ cells }) => cells[index])
      .filter((text) => !isMissing(text))
      .slice(0, 50);
    const share = (test: (text: string) => boolean): number =>
      sample.filter(test).length / sample.length;
    // Eight digits can be a date or a number.
    const isDated =
      share(isDate) > 0.5 && (share(isNumeric) < 1 || (index === 0 && share(isDate) === 1));
    const kind = isDated ? 'date' : share(isNumeric) < 0.5 ? 'text' : 'number';
    return { index, heading: heading || `Column ${index + 1}`, kind, distinct: distinct.size };
  });

  const first = Number(rows[0].cells[0]);
  const countsRows = first <= 1 && rows.every(({ cells }, r) => cells[0] === String(first + r));
  const isUnnamed = /^(|#|id|index|row|unnamed: 0)$/i.test(header.cells[0]);
  if (
    countsRows &&
    isUnnamed &&
    columns.slice(1).some(({ kind, heading }) => kind !== 'number' || TIME_HEADING.test(heading))
  ) {
    note('Left out', 'The first column, which numbers the rows');
    return columns.slice(1);
  }
  return columns;
}

function findTime({ rows }: Frame, columns: Column[]): Column {
  const [first] = columns;
  const holdsYears = ({ index }: Column): boolean =>
    rows.every(({ cells }) => isYear(cells[index]));
  const startsWithNames = first.kind === 'text' && first.distinct <= rows.length / 2;
  return (
    columns.find(({ kind }) => kind === 'date') ??
    (holdsYears(first) ? first : undefined) ??
    columns.find(({ heading }) => TIME_HEADING.test(heading)) ??
    (startsWithNames ? columns.find(holdsYears) : undefined) ??
    first
  );
}

function readWide({ rows }: Frame, time: Column, series: Column[], context: Context): Entry[] {
  context.note('Layout', `Wide: time in ${quote(time.heading)}, and a column for each series`);
  const names = distinguish(
    series.map(({ heading }) => heading),
    context,
  );
  return rows.flatMap(({ line, cells }) =>
    series.map(({ index }, s) => ({
      line,
      column: names[s],
      name: names[s],
      time: cells[time.index],
      text: cells[index],
    })),
  );
}

function readSideways({ rows }: Frame, name: Column, times: Column[], context: Context): Entry[] {
  context.note(
    'Layout',
    `Wide: time in the header, and a row for each series in ${quote(name.heading)}`,
  );
  const names = distinguish(
    rows.map(({ line, cells }) => cells[name.index] || `Line ${line}`),
    context,
  );
  return rows.flatMap(({ line, cells }, s) =>
    times.map(({ index, heading }) => ({
      line,
      column: heading,
      name: names[s],
      time: heading,
      text: cells[index],
    })),
  );
}

function readLong(
  { rows }: Frame,
  time: Column,
  texts: Column[],
  numbers: Column[],
  { options, note }: Context,
): Entry[] {
  const varying = texts.filter(({ distinct }) => distinct > 1);
  const names = varying.length > 0 ? varying : texts;
  const measures = numbers.filter(({ heading }) => !TIME_HEADING.test(heading));
  const values = measures.length > 0 ? measures : numbers;
  const choices = (columns: Column[], key: 'nameColumn' | 'valueColumn'): Choice[] =>
    columns.map(({ index, heading }) => ({
      label: `${key === 'nameColumn' ? 'Names' : 'Values'} in ${quote(heading)}`,
      options: { [key]: index },
    }));
  const choose = (columns: Column[], key: 'nameColumn' | 'valueColumn', role: string): Column => {
    const chosen =
      columns.length === 1 ? columns[0] : columns.find(({ index }) => index === options[key]);
    if (chosen) return chosen;
    const headings = some(columns.map(({ heading }) => quote(heading)));
    throw new ReadError(
      `Several columns could hold the ${role}: ${headings}.`,
      choices(columns, key),
    );
  };

  const name = choose(names, 'nameColumn', 'series names');
  const value = choose(values, 'valueColumn', 'values');
  note(
    'Layout',
    `Long: time in ${quote(time.heading)}, names in ${quote(name.heading)}, values in ${quote(value.heading)}`,
    [
      ...choices(
        names.filter((column) => column !== name),
        'nameColumn',
      ),
      ...choices(
        values.filter((column) => column !== value),
        'valueColumn',
      ),
    ],
  );
  return rows.map(({ line, cells }) => ({
    line,
    column: value.heading,
    name: cells[name.index] || '(no name)',
    time: cells[time.index],
    text: cells[value.index],
  }));
}

/** Numbers repeated names, since pins and fixed orders go by name. */
function distinguish(names: string[], { note }: Context): string[] {
  const written = new Set(names);
  const counts = new Map<string, number>();
  const renamed: string[] = [];
  const distinct = names.map((name) => {
    let n = (counts.get(name) ?? 0) + 1;
    while (n > 1 && written.has(`${name} (${n})`)) n++;
    counts.set(name, n);
    if (n === 1) return name;
    renamed.push(quote(`${name} (${n})`));
    return `${name} (${n})`;
  });
  if (renamed.length > 0) note('Renamed', `Repeated names: ${some(renamed)}`);
  return distinct;
}
