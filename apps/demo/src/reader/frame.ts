import { quantile } from 'd3-array';
import { isDate, isYear } from './dates.ts';
import { isMissing, isNumeric } from './numbers.ts';
import { type Context, ReadError, type Row } from './types.ts';
import { count, some } from './wording.ts';

/** The table inside a file. Every row has a cell for each heading. */
export interface Frame {
  header: Row;
  rows: Row[];
}

export const isTotal = (text: string): boolean =>
  /^((grand |sub)?totals?|sum|summe|gesamt|totale?|totaal):?$/i.test(text);

const isValue = (text: string): boolean => isNumeric(text) || isDate(text);
const extent = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** Finds the header, and leaves out titles, comments, totals, footnotes and empty columns. */
export function findFrame(all: Row[], { note }: Context): Frame {
  const uncommented = all.filter(({ cells }, i) => !isComment(cells, all[i + 1]?.cells));
  const start = findHeader(uncommented);
  let header = uncommented[start];
  let rows = uncommented.slice(start + 1);
  if (!header || rows.length === 0) throw new ReadError('The file has no rows below its header.');

  if (isData(header, rows[0])) {
    note('Header', 'None, so the columns are numbered');
    rows.unshift(header);
    header = { line: 0, cells: header.cells.map((_, c) => `Column ${c + 1}`) };
  }
  const headings = header.cells.join();
  rows = rows.filter(({ cells }) => cells.join() !== headings);
  if (isUnits(rows[0])) rows.shift();
  const end = rows.findLastIndex((row) => !isFootnote(row));
  rows = rows.slice(0, end + 1);
  if (rows.length === 0) throw new ReadError('The file has no numbers.');

  const used = new Set([header, ...rows]);
  const skipped = all.filter((row) => !used.has(row)).map(({ line }) => line);
  if (skipped.length > 0) {
    note('Skipped', `${skipped.length > 1 ? 'Lines' : 'Line'} ${some(skipped)}: not data`);
  }
  return square(header, rows);
}

/** A header may start with # too, but then it is as wide as the data below it. */
function isComment(cells: string[], next: string[] = []): boolean {
  if (!/^(#|\/\/)/.test(cells[0])) return false;
  const filled = cells.filter(Boolean).length;
  return filled === 1 || (cells.length !== next.length && !cells.slice(1).every(isValue));
}

function findHeader(rows: Row[]): number {
  const width = Math.ceil(quantile(rows.map(extent), 0.9) ?? 0);
  let start = rows.findIndex((row) => extent(row) >= width);
  if (start < 0) return 0;
  // Data is wider than its header if the last column has no name, or a separator is not quoted.
  const couldPrecede = (row: Row): boolean => isBody(row) || extent(row) > Math.max(1, width / 3);
  while (start > 0 && isBody(rows[start]) && couldPrecede(rows[start - 1])) start--;
  // A title with separators in it is as wide as the header that follows.
  while (rows[start + 1] && isHeading(rows[start + 1], width)) start++;
  return start;
}

/** Whether a row starts with a time, or is a label followed by numbers that are not all years. */
function isBody({ cells: [first, ...rest] }: Row): boolean {
  const values = rest.filter((cell) => !isMissing(cell));
  return isValue(first) || (first !== '' && values.every(isNumeric) && !values.every(isYear));
}

function isHeading(row: Row, width: number): boolean {
  const names = row.cells.filter((cell) => !isMissing(cell));
  return names.length >= width && new Set(names).size === names.length && !names.some(isValue);
}

/** Whether a row has its values where the next row has them, starting with a time or a name. */
function isData({ cells }: Row, next?: Row): boolean {
  if (!next || !cells[0] || !cells.some(isValue)) return false;
  const matches = cells.every((cell, c) => {
    const below = next.cells[c] ?? '';
    return isMissing(cell) || isMissing(below) || isValue(cell) === isValue(below);
  });
  // "Country, 2019, 2020" is a header although numbers follow.
  return (
    matches &&
    (isValue(cells[0]) || (cells.length === 3 && cells.some(isDate) && !isDate(cells[2])))
  );
}

const isUnits = (row?: Row): boolean => row?.cells[0] === '' && !row.cells.some(isValue);

function isFootnote({ cells }: Row): boolean {
  const [first, ...rest] = cells.filter(Boolean);
  if (isTotal(first)) return rest.every(isNumeric);
  return rest.length < 2 && !cells.some(isValue);
}

function square(header: Row, rows: Row[]): Frame {
  const headings = header.cells;
  const long = rows.find((row) => extent(row) > headings.length);
  if (long) {
    throw new ReadError(
      `Line ${long.line} has ${count(extent(long), 'cell')}, but the header has ${headings.length}. Put quotation marks around cells that contain the separator.`,
    );
  }
  const columns = [...headings.keys()].filter(
    (c) => headings[c] || rows.some(({ cells }) => cells[c]),
  );
  const pick = (line: number, cells: string[]): Row => ({
    line,
    cells: columns.map((c) => cells[c] ?? ''),
  });
  return {
    header: pick(header.line, headings),
    rows: rows.map(({ line, cells }) => pick(line, cells)),
  };
}
