import { greatest, rollup } from 'd3-array';
import Papa from 'papaparse';
import { isNumeric } from './numbers.ts';
import { type Context, ReadError, type Row } from './types.ts';

/** Rarer ones first: they win a tie, since commas also occur inside numbers and dates. */
const DELIMITERS: Record<string, string> = {
  '\t': 'Tabs',
  ';': 'Semicolons',
  '|': 'Vertical bars',
  ',': 'Commas',
};

/** Splits text into rows of trimmed cells, leaving out empty rows. */
export function split(raw: string, { note }: Context): { rows: Row[]; delimiter: string } {
  // Old DOS programs end a file with Ctrl+Z.
  let text = raw.replace(/\r\r\n|\r\n?/g, '\n').replaceAll('\u001a', '');
  if (!text.trim()) throw new ReadError('The file is empty.');
  if (/^\s*(\[\s*[[{]|\{\s*"|<[?!]|<html)/i.test(text)) {
    throw new ReadError('This looks like JSON, XML or HTML. The page reads CSV and TSV.');
  }
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  note('Separator', DELIMITERS[delimiter] ?? delimiter);

  const { data, errors } = parse(text, delimiter);
  let line = 1;
  const rows = data.map((cells): Row => {
    const row = { line, cells: cells.map(clean) };
    line += cells.join('').split('\n').length;
    return row;
  });
  if (errors.length > 0) {
    const { line } = rows[errors[0].row ?? 0];
    throw new ReadError(
      `Line ${line} has a quotation mark that is not closed where its cell ends.`,
    );
  }
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)), delimiter };
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // Papa Parse sees a quoted cell only if the quotation mark comes first.
  const spaced = new RegExp(
    `("[^"]*")|(^|\\u{${delimiter.charCodeAt(0).toString(16)}}) +(?=")`,
    'gmu',
  );
  const tight = text.includes(' "') ? text.replace(spaced, '$1$2') : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** Papa Parse's own guess is thrown by title rows and by decimal commas. */
function guessDelimiter(text: string): string {
  const scores = Object.keys(DELIMITERS).map((delimiter) => {
    const rows = parse(text, delimiter, 100).data.filter((cells) => cells.length > 1);
    const byWidth = rollup(
      rows,
      (same) => same.filter((cells) => cells.some((cell) => isNumeric(clean(cell)))).length,
      (cells) => cells.length,
    );
    return { delimiter, rows: rows.length, alike: Math.max(0, ...byWidth.values()) };
  });
  const best = greatest(scores, (a, b) => a.alike - b.alike || a.rows - b.rows);
  if (!best?.rows) {
    throw new ReadError(
      'There is only one column. Separate columns by commas, semicolons or tabs.',
    );
  }
  return best.delimiter;
}

/** Also unwraps `="007"`, with which exports keep Excel from converting a cell. */
const clean = (cell: string): string =>
  cell
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .normalize();
