/** Says what is wrong with a value, or returns undefined if nothing is. */
export type Rule = (value: unknown) => string | undefined;

export function describe(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  try {
    const text = typeof value === 'number' ? `${value}` : (JSON.stringify(value) ?? String(value));
    return text.length > 60 ? `${text.slice(0, 59)}…` : text;
  } catch {
    return 'an object';
  }
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value);

export const rule =
  (expected: string, test: (value: unknown) => boolean): Rule =>
  (value) =>
    test(value) ? undefined : expected;

export const oneOf = (...choices: unknown[]): Rule =>
  rule(`one of ${choices.map(describe).join(', ')}`, (value) => choices.includes(value));

/** Throws unless every key has a rule and every value but undefined meets it. */
export function checkOptions(options: unknown, rules: Record<string, Rule>, path = ''): void {
  if (!isRecord(options)) {
    throw new TypeError(`${path || 'options'} must be an object, not ${describe(options)}`);
  }
  for (const [key, value] of Object.entries(options)) {
    const name = path ? `${path}.${key}` : key;
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(`unknown option "${name}"; use ${Object.keys(rules).join(', ')}`);
    }
    const expected = value === undefined ? undefined : rules[key](value);
    if (expected) throw new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
  }
}

/** A rule for an object of further options. */
export const nested =
  (path: string, rules: Record<string, Rule>): Rule =>
  (value) =>
    void checkOptions(value, rules, path);
