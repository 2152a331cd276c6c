/** A number for each row, shared by the rows that are alike in some respect. */
export interface Keys {
  codes: Int32Array;
  /** How many different ones there are. They count from 0, by first appearance. */
  size: number;
}

/** Keys that stand for texts. */
export interface Texts extends Keys {
  texts: string[];
}

function number<T>(rows: number, read: (row: number) => T): Keys & { values: T[] } {
  const seen = new Map<T, number>();
  const codes = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    const value = read(row);
    codes[row] = seen.get(value) ?? seen.set(value, seen.size).size - 1;
  }
  return { codes, size: seen.size, values: [...seen.keys()] };
}

export function encode(rows: number, textOf: (row: number) => string): Texts {
  const { codes, size, values } = number(rows, textOf);
  return { codes, size, texts: values };
}

export const textAt = ({ codes, texts }: Texts, row: number): string => texts[codes[row]];

/** The keys of some of the rows, numbered anew. */
export const pick = (keys: Texts, rows: number[]): Texts =>
  rows.length === keys.codes.length ? keys : encode(rows.length, (r) => textAt(keys, rows[r]));

/** Keys that tell rows apart if any of the given ones does. */
export function cross(first: Keys, ...others: Keys[]): Keys {
  return others.reduce((a, b) => {
    if (a.size === a.codes.length || b.size === 1 || a === b) return a;
    if (b.size === b.codes.length || a.size === 1) return b;
    return number(a.codes.length, (row) => a.codes[row] * b.size + b.codes[row]);
  }, first);
}

/** Whether rows that are alike in `cause` are alike in `effect` too. */
export function determines(cause: Keys, effect: Keys): boolean {
  const effects = new Int32Array(cause.size).fill(-1);
  return cause.codes.every((code, row) => {
    if (effects[code] < 0) effects[code] = effect.codes[row];
    return effects[code] === effect.codes[row];
  });
}

/** Gives blank cells the text above them, which a pivot table writes only once. */
export function fillDown(keys: Texts): Texts {
  let last = '';
  return encode(keys.codes.length, (row) => {
    last = textAt(keys, row) || last;
    return last;
  });
}

/** The share of rows with a text. */
export function fullness({ codes, texts }: Texts): number {
  const blank = texts.indexOf('');
  return blank < 0 ? 1 : codes.filter((code) => code !== blank).length / codes.length;
}
