export type DateOrder = 'day-first' | 'month-first';

export interface Moment {
  /** Sorts and identifies it. */
  key: number;
  /** In ISO 8601, as far as it was given. */
  label: string;
}

const LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?([-+]\d\d)?:?(\d\d)?$/i;

let monthNames: Map<string, number> | undefined;

function monthOf(word: string): number | undefined {
  monthNames ??= new Map([['sept', 9], ['mrz', 3], ...LOCALES.flatMap(monthsIn)]);
  return monthNames.get(word.toLowerCase());
}

function monthsIn(locale: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const { format } = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, m): [string, number] => [
      format(Date.UTC(2000, m)).toLowerCase().replace('.', ''),
      m + 1,
    ]);
  });
}

/** Reads a day, month, quarter or week, and a time of day. `order` settles 01/02/2024. */
export function parseDate(text: string, order: DateOrder): Moment | undefined {
  const period = parsePeriod(text);
  if (period) return period;
  const clock = CLOCK.exec(text);
  const [year, month, day] = calendarFields(text.slice(0, clock?.index), order) ?? [];
  if (!year || !month || month > 12) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day ?? 1));
  if (date.getUTCDate() !== (day ?? 1)) return undefined;
  if (!clock) {
    return { key: date.getTime(), label: date.toISOString().slice(0, day ? 10 : 7) };
  }

  const [, hours, minutes, seconds = '0', half, zoneHours = '0', zoneMinutes = '0'] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 24 || Number(minutes) > 59) return undefined;
  date.setUTCHours(hour, Number(minutes), 0, Math.round(Number(seconds.replace(',', '.')) * 1000));
  const zone = Number(zoneHours) * 60 + Number(zoneMinutes) * (zoneHours[0] === '-' ? -1 : 1);
  return {
    key: date.getTime() - zone * 60_000,
    label: date
      .toISOString()
      .replace(/(((T00:00)?:00)?\.000)?Z$/, '')
      .replace('T', ' '),
  };
}

function parsePeriod(text: string): Moment | undefined {
  const match =
    /^(?<year>\d{4})[-/ ]?(?<unit>[QWM])(?<n>\d\d?)$/i.exec(text) ??
    /^(?<unit>[QW])(?<n>\d\d?)[-/ ](?<year>\d{4})$/i.exec(text);
  if (!match?.groups) return undefined;
  const [year, n] = [Number(match.groups.year), Number(match.groups.n)];
  switch (match.groups.unit.toUpperCase()) {
    case 'Q':
      return n >= 1 && n <= 4
        ? { key: Date.UTC(year, 3 * n - 3), label: `${year}-Q${n}` }
        : undefined;
    case 'W':
      return n <= 53
        ? { key: Date.UTC(year, 0, 7 * n - 6), label: `${year}-W${String(n).padStart(2, '0')}` }
        : undefined;
    default:
      return parseDate(`${year}-${n}`, 'day-first');
  }
}

/** Year, month and, if given, day. */
function calendarFields(text: string, order: DateOrder): number[] | undefined {
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (compact) return compact.slice(1).map(Number);
  const words = text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, '')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| de(?= )/gi, '')
    .split(/[-/.,'’ 年月日]+|(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/u)
    .filter(Boolean);
  if (words.length < 2 || words.length > 3) return undefined;
  const digits = words.filter((word) => /^(\d\d?|\d{4})$/.test(word));
  const [a, b, c] = digits.map(Number);
  const yearFirst = digits[0]?.length === 4;

  if (digits.length === words.length - 1) {
    const month = monthOf(words.find((word) => !digits.includes(word)) ?? '');
    if (!month) return undefined;
    if (digits.length === 2) return yearFirst ? [a, month, b] : [fullYear(b), month, a];
    // "Jan-20" is how Excel writes a month; "Jan 20" and "20-Jan" are days of no year.
    return yearFirst || /^\p{L}+\.?(-| ?['’])\d\d$/u.test(text) ? [fullYear(a), month] : undefined;
  }
  if (digits.length !== words.length) return undefined;
  if (digits.length === 3) {
    if (yearFirst) return [a, b, c];
    if (digits[2].length === 1) return undefined;
    return order === 'day-first' ? [fullYear(c), b, a] : [fullYear(c), a, b];
  }
  // With a point or a space in between, it is a number.
  if (!/^\d+[-/年]\d+月?$/.test(text)) return undefined;
  return yearFirst ? [a, b] : digits[1].length === 4 ? [b, a] : undefined;
}

/** As POSIX reads a year of two digits. */
const fullYear = (year: number): number => (year > 99 ? year : year + (year < 69 ? 2000 : 1900));

export const isYear = (text: string): boolean => /^(1[5-9]|2[01])\d\d$/.test(text);

export const isDate = (text: string): boolean =>
  Boolean(parseDate(text, 'day-first') ?? parseDate(text, 'month-first'));
