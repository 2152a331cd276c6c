import { quantile, range } from 'd3-array';
import { checkFrameSize } from './limits.ts';
import { isMissing, isNumeric } from './numbers.ts';
import { extent, filled, isBody, isData, isFootnote, isTitle, isUnits, isValue } from './rows.ts';
import { sample } from './sample.ts';
import { isTime } from './time/recognise.ts';
import { type Context, ReadError, type Row } from './types.ts';
import { count, some } from './wording.ts';
import { mentionsSummary } from './words.ts';

/** More such lines are a table of text. */
const MAX_WIDE_TITLES = 50;

/** The table inside a file. No row goes beyond the header, but rows may stop short of it. */
export interface Frame {
  header: Row;
  rows: Row[];
}

/** Finds a table's header, and leaves out titles, units, footnotes and empty columns. */
export function findFrame(file: Row[], table: Row[], context: Context): Frame {
  const start = findHeader(table);
  if (!table[start + 1]) throw new ReadError('The file has no rows below its header.');
  const { header, used, next } = readHeader(table, start, context);

  const isRepeat = ({ cells }: Row): boolean =>
    table[start].cells.every((cell, c) => cell === (cells[c] ?? ''));
  const body = table.slice(next).filter((row) => !isTitle(row) && !(used[0] && isRepeat(row)));
  const rows = body.slice(0, body.findLastIndex((row) => !isFootnote(row)) + 1);
  if (rows.length === 0) throw new ReadError('The file has no numbers.');

  noteSkipped(file, [...used, ...rows], context);
  return trim(header, rows);
}

function findHeader(rows: Row[]): number {
  const width = Math.ceil(quantile(rows.map(extent), 0.9) ?? 0);
  let start = rows.findIndex((row) => extent(row) >= width);
  if (start < 0) return 0;
  // Data is wider than its header if the last column has no name, or a separator is not quoted.
  const couldPrecede = (row: Row): boolean => isBody(row) || extent(row) > Math.max(1, width / 3);
  while (start > 0 && isBody(rows[start]) && couldPrecede(rows[start - 1])) start--;
  // A title with separators in it is as wide as the header that follows.
  const last = start + MAX_WIDE_TITLES;
  while (
    start < last &&
    isHeading(rows[start + 1], width) &&
    !isUnits(rows[start + 1], rows[start])
  )
    start++;
  return start;
}

function isHeading(row: Row | undefined, width: number): boolean {
  const names = row?.cells.filter((cell) => !isMissing(cell)) ?? [];
  if (!row || names.length < width || isTime(row.cells[0])) return false;
  return new Set(names).size === names.length && !names.some(isValue);
}

/** The headings, the rows that gave them, and the index of the first row of data. */
function readHeader(
  rows: Row[],
  start: number,
  { note }: Context,
): { header: Row; used: Row[]; next: number } {
  const [above, row, below] = [rows[start - 1], rows[start], rows[start + 1]];
  if (isData(row, below)) {
    note('Header', 'None, so the columns are numbered');
    const cells = row.cells.map((_, c) => `Column ${c + 1}`);
    return { header: { line: 0, cells }, used: [], next: start };
  }
  if (spans(row, below)) return { header: join(row, below), used: [row, below], next: start + 2 };
  if (above && spans(above, row)) {
    return { header: join(above, row), used: [above, row], next: start + 1 };
  }
  const hasUnits = isUnits(below, row) || (!below.cells[0] && !below.cells.some(isValue));
  return { header: row, used: [row], next: start + (hasUnits ? 2 : 1) };
}

/** Whether one row names groups of the next one's headings, as years do above months. */
function spans(upper: Row, lower: Row): boolean {
  const groups = sample(upper.cells.slice(1).filter((cell) => cell && !mentionsSummary(cell)));
  const headings = lower.cells.slice(1).filter((cell) => !isMissing(cell));
  if (groups.length === 0 || headings.length < 2 || headings.some(isValue)) return false;
  if (isTime(lower.cells[0])) return false;
  if (groups.every(isNumeric) && groups.every(isTime) && headings.some(isTime)) return true;
  const isMerged = filled(upper).length < headings.length;
  return isMerged && groups.length > 1 && new Set(headings).size < headings.length;
}

/** A merged cell is saved in its first column only. */
function join(upper: Row, lower: Row): Row {
  let group = '';
  const cells = range(Math.max(upper.cells.length, lower.cells.length)).map((c) => {
    const [own = '', heading = ''] = [upper.cells[c], lower.cells[c]];
    if (c === 0 || !heading) return heading || own;
    group = own || group;
    return `${group} ${heading}`.trim();
  });
  return { line: lower.line, cells };
}

function noteSkipped(file: Row[], used: Row[], { note }: Context): void {
  const skipped: number[] = [];
  for (const [i, row] of file.entries()) {
    if (row !== used[i - skipped.length]) skipped.push(row.line);
  }
  if (skipped.length === 0) return;
  note('Skipped', `${skipped.length > 1 ? 'Lines' : 'Line'} ${some(skipped)}: not in the table`);
}

function trim(header: Row, rows: Row[]): Frame {
  const headings = header.cells;
  const isUsed = headings.map(Boolean);
  for (const row of rows) {
    if (extent(row) > headings.length) {
      throw new ReadError(
        `Line ${row.line} has ${count(extent(row), 'cell')}, but the header has ${headings.length}. Put quotation marks around cells that contain the separator.`,
      );
    }
    for (let c = 0; c < row.cells.length; c++) if (row.cells[c]) isUsed[c] = true;
  }
  checkFrameSize(rows.length, isUsed.filter(Boolean).length);
  if (isUsed.every(Boolean)) return { header, rows };
  const pick = ({ line, cells }: Row): Row => ({ line, cells: cells.filter((_, c) => isUsed[c]) });
  return { header: pick(header), rows: rows.map(pick) };
}
