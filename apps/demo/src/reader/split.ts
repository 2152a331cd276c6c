import { greatest, rollup } from 'd3-array';
import { checkFrameSize, checkRowCount } from './limits.ts';
import { isNumeric } from './numbers.ts';
import { scan } from './scan.ts';
import { type Context, ReadError, type Row } from './types.ts';

/** Rarer ones first: they win a tie, since commas also occur inside numbers and dates. */
const DELIMITERS: Record<string, string> = {
  '\t': 'Tabs',
  ';': 'Semicolons',
  '|': 'Vertical bars',
  ',': 'Commas',
};

/** Enough to get past a preamble. */
const SAMPLE_ROWS = 100;

/** Splits text into rows of trimmed cells, leaving out empty rows. */
export function split(raw: string, { note }: Context): { rows: Row[]; delimiter: string } {
  let text = raw
    .replace(/^\ufeff/, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    // Old DOS programs end a file with Ctrl+Z.
    .replaceAll('\u001a', '');
  if (!text.trim()) throw new ReadError('The file is empty.');
  if (/^(\[\s*[[{]|\{\s*"|<[?!]|<html)/i.test(text.trimStart())) {
    throw new ReadError('This looks like JSON, XML or HTML. The page reads CSV and TSV.');
  }
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  note('Separator', DELIMITERS[delimiter] ?? delimiter);

  const rows: Row[] = [];
  for (const { line, cells, isBroken } of scan(text, delimiter)) {
    if (isBroken) {
      throw new ReadError(
        `Line ${line} has a quotation mark that is not closed where its cell ends.`,
      );
    }
    checkRowCount(rows.push({ line, cells }));
    checkFrameSize(1, cells.findLastIndex(Boolean) + 1);
  }
  if (rows.length === 0) throw new ReadError('The file is empty.');
  return { rows, delimiter };
}

/** The one that gives the most rows of one width with a number in them. */
function guessDelimiter(text: string): string {
  const present = Object.keys(DELIMITERS).filter((delimiter) => text.includes(delimiter));
  if (present.length === 1) return present[0];
  const scores = present.map((delimiter) => {
    const rows = firstRows(text, delimiter).filter((cells) => cells.length > 1);
    const byWidth = rollup(
      rows,
      (same) => same.filter((cells) => cells.some(isNumeric)).length,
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

function firstRows(text: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  for (const { cells } of scan(text, delimiter)) if (rows.push(cells) === SAMPLE_ROWS) break;
  return rows;
}
