import { MAX_VALUE_LENGTH } from './limits.ts';
import { type Choice, type Context, ReadError } from './types.ts';
import { quote } from './wording.ts';

export type Mark = '.' | ',';

interface Cell {
  text: string;
  line: number;
}

/** Signs, statistical offices' codes, and words. A colon may carry Eurostat's flags. */
const MISSING = new RegExp(
  `^[[(]?(${[
    '[.…?*/_]*|x+|w|nm|nd|: ?@?[a-z]{0,3}',
    String.raw`#?n[./ ]?a[.n]?|n[./]d\.?|k\. ?a\.|<na>|\\n|#(div/0|value|ref|num)!`,
    'null|none|nil|undefined|missing|unknown|unavailable|blank|empty|tb[acd]|pending',
    'withheld|suppressed|confidential|no (data|value)( [a-z]+)?',
    'not (yet )?(available|applicable|reported|meaningful|recorded|published|collected)',
  ].join('|')})[\\])]?$|^[[(][a-z][\\])]$`,
  'i',
);

/** How accounts write a zero, and others a gap. */
const DASH = /^\p{Sc}? ?[-–—−]{1,3} ?\p{Sc}?$/u;

/** "Provisional", "estimated", footnote marks and the like. Not k, m or bn, which are factors. */
const FLAG =
  /(?<=[\d%)])( (?!bn$)[bcdefinprsuz]{1,4}|[per]| ?[*†‡¹²³]+| ?\([a-z]{1,3}\)| ?\[\w{1,3}\])$/i;

const SPELLINGS: Record<Mark, RegExp> = {
  '.': /^([1-9]\d{0,2}(([, '’]\d{3})+|(,\d\d)+,\d{3})|\d+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^([1-9]\d{0,2}([. '’]\d{3})+|\d+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};

const CHOICES: Record<Mark, Choice> = {
  '.': { label: 'Decimal point: 1,234.5', options: { decimal: '.' } },
  ',': { label: 'Decimal comma: 1.234,5', options: { decimal: ',' } },
};

/** Most cells are no more than these, and need none of the patterns above. */
const WHOLE = /^-?\d{1,15}$/;
const PLAIN = /^-?\d{1,15}\.\d{1,20}$/;

export const isDash = (text: string): boolean => DASH.test(text);

export const isMissing = (text: string): boolean =>
  !WHOLE.test(text) && text.length <= MAX_VALUE_LENGTH && (isDash(text) || MISSING.test(text));

export const isNumeric = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, '.')) || !Number.isNaN(parseNumber(text, ','));

/** A flag in a cell of its own. */
export const isFlag = (text: string): boolean => /^[bcdefnpsuz]{1,3}$/.test(text);

export const withoutFlag = (text: string): string => text.replace(FLAG, '');

/** Takes currency and per cent signs, flags, and the ways in which accounts write a minus. */
export function parseNumber(text: string, decimal: Mark): number {
  if (WHOLE.test(text) || (decimal === '.' && PLAIN.test(text))) return Number(text);
  if (text.length > MAX_VALUE_LENGTH || !/[\d０-９]/.test(text)) return Number.NaN;
  const bare = withoutFlag(text)
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'|^[<>≤≥~≈]=? ?| ?[\p{Sc}%] ?/gu, '')
    .replace(/[−–]/, '-');
  const negative = /^\((.+)\)$|^- ?(.+)$|^(.+)-$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]) : bare.replace(/^\+/, '');
  if (!SPELLINGS[decimal].test(digits)) return Number.NaN;
  // "<1" is too little to measure.
  if (/^[<≤]/.test(text)) return 0;
  const value = Number(
    digits.replace(decimal === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'),
  );
  return negative ? 0 - value : value;
}

/** The one decimal mark of all the cells that `forEachCell` visits. */
export function chooseDecimal(
  forEachCell: (visit: (text: string, line: number) => void) => void,
  delimiter: string,
  context: Context,
): Mark {
  const first: Evidence = {};
  forEachCell((text, line) => {
    // Once a mark is known, only the other one can bring news.
    if (!(first.point ? /,/ : first.comma ? /\./ : /[.,]/).test(text)) return;
    const byPoint = !Number.isNaN(parseNumber(text, '.'));
    const byComma = !Number.isNaN(parseNumber(text, ','));
    if (byPoint && byComma) first.either ??= { text, line };
    else if (byPoint) first.point ??= { text, line };
    else if (byComma) first.comma ??= { text, line };
  });
  return judge(first, delimiter, context);
}

/** The first cell that needs a decimal point, that needs a comma, and that takes either. */
type Evidence = Partial<Record<'point' | 'comma' | 'either', Cell>>;

function judge(
  { point, comma, either }: Evidence,
  delimiter: string,
  { options, note }: Context,
): Mark {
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
