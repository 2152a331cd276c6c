import { type Choice, type Context, ReadError } from './types.ts';
import { count, quote } from './wording.ts';

type Mark = '.' | ',';

export interface Cell {
  text: string;
  line: number;
  column: string;
}

/** Costs are products of values, and must not overflow. */
const LARGEST = 1e100;

const MISSING = /^(|[-–—.:?]|\.\.\.?|…|#?n\/?a|n\.a\.|nan|null|none|nil|\\n)$/i;

const SPELLINGS: Record<Mark, RegExp> = {
  '.': /^([1-9]\d{0,2}(([, '’]\d{3})+|(,\d\d)+,\d{3})|\d+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^([1-9]\d{0,2}([. '’]\d{3})+|\d+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};

const CHOICES: Record<Mark, Choice> = {
  '.': { label: 'Decimal point: 1,234.5', options: { decimal: '.' } },
  ',': { label: 'Decimal comma: 1.234,5', options: { decimal: ',' } },
};

export const isMissing = (text: string): boolean => MISSING.test(text);

export const isNumeric = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, '.')) || !Number.isNaN(parseNumber(text, ','));

/** Takes currency and per cent signs, and the ways in which accounts write a minus. */
export function parseNumber(text: string, decimal: Mark): number {
  const bare = text
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'| ?[\p{Sc}%] ?/gu, '')
    .replace(/[−–]/, '-');
  const negative = /^\((.+)\)$|^- ?(.+)$|^(.+)-$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+/, '');
  if (!SPELLINGS[decimal].test(digits)) return Number.NaN;
  const value = Number(
    digits.replace(decimal === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'),
  );
  return negative ? 0 - value : value;
}

/** Reads all of a file's values with one decimal mark. Missing values become 0. */
export function readNumbers(cells: Cell[], delimiter: string, context: Context): number[] {
  const present = cells.filter(({ text }) => !isMissing(text));
  if (present.length === 0) throw new ReadError('The file has no numbers.');
  const decimal = chooseDecimal(present, delimiter, context);
  const missing = cells.length - present.length;
  if (missing) context.note('Gaps', `${count(missing, 'cell')} without a value, counted as 0`);
  return cells.map((cell) => {
    const value = isMissing(cell.text) ? 0 : parseNumber(cell.text, decimal);
    if (Math.abs(value) <= LARGEST) return value;
    const problem = Number.isNaN(value) ? 'is not a number' : 'is too large';
    throw new ReadError(
      `Line ${cell.line}, ${quote(cell.column)}: ${quote(cell.text)} ${problem}.`,
    );
  });
}

function chooseDecimal(cells: Cell[], delimiter: string, { options, note }: Context): Mark {
  let point: Cell | undefined;
  let comma: Cell | undefined;
  let either: Cell | undefined;
  for (const cell of cells) {
    if (!/[.,]/.test(cell.text)) continue;
    const [byPoint, byComma] = [parseNumber(cell.text, '.'), parseNumber(cell.text, ',')];
    if (Number.isNaN(byPoint) && Number.isNaN(byComma)) continue;
    if (Number.isNaN(byComma)) point ??= cell;
    else if (Number.isNaN(byPoint)) comma ??= cell;
    else either ??= cell;
  }
  if (point && comma) {
    throw new ReadError(
      `The file mixes decimal points (${quote(point.text)} on line ${point.line}) and decimal commas (${quote(comma.text)} on line ${comma.line}). Use one of them.`,
    );
  }
  if (point || comma || !either) {
    note('Numbers', comma ? 'Decimal comma' : point ? 'Decimal point' : 'Whole numbers');
    return comma ? ',' : '.';
  }

  // Where the comma is the decimal mark, spreadsheets do not separate cells with it.
  const decimal = options.decimal ?? (delimiter === ',' ? '.' : undefined);
  if (!decimal) {
    throw new ReadError(
      `Line ${either.line}: ${quote(either.text)} could be ${parseNumber(either.text, '.')} or ${parseNumber(either.text, ',')}, and no other number tells which.`,
      Object.values(CHOICES),
    );
  }
  note('Numbers', `${quote(either.text)} read as ${parseNumber(either.text, decimal)}`, [
    CHOICES[decimal === '.' ? ',' : '.'],
  ]);
  return decimal;
}
