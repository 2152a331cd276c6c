import { pairs } from 'd3-array';
import { type DateOrder, isDate, type Moment, parseDate } from './dates.ts';
import { isNumeric, parseNumber } from './numbers.ts';
import { type Choice, type Context, ReadError } from './types.ts';
import { quote } from './wording.ts';

/** A time point's text, and the line on which it first appears. */
export type Stamps = Map<string, number>;

const CHOICES: Record<DateOrder, Choice> = {
  'day-first': { label: 'Day first', options: { dates: 'day-first' } },
  'month-first': { label: 'Month first', options: { dates: 'month-first' } },
};

/** Reads time points as dates, as numbers, or else as labels that stay in the file's order. */
export function readMoments(stamps: Stamps, context: Context): Moment[] {
  const texts = [...stamps.keys()];
  const refuse = (text: string, kind: string): never => {
    throw new ReadError(
      `Line ${stamps.get(text)}: ${quote(text)} is not a ${kind}, as the other time points are.`,
    );
  };
  if (texts.filter(isDate).length > texts.length / 2) {
    const stray = texts.find((text) => !isDate(text));
    return stray === undefined ? readDates(stamps, context) : refuse(stray, 'date');
  }
  for (const decimal of ['.', ','] as const) {
    const keys = texts.map((text) => parseNumber(text, decimal));
    if (keys.some(Number.isNaN)) continue;
    context.note('Time', 'Numbers');
    return keys.map((key) => ({ key, label: String(key) }));
  }
  const allNumeric = texts.every(isNumeric);
  context.note(
    'Time',
    `${allNumeric ? 'Mixed numbers' : 'Not dates'}, so kept in the file’s order`,
  );
  return texts.map((label, key) => ({ key, label }));
}

function readDates(stamps: Stamps, { options, note }: Context): Moment[] {
  const texts = [...stamps.keys()];
  const where = (i: number): string => `${quote(texts[i])} on line ${stamps.get(texts[i])}`;
  const byDay = texts.map((text) => parseDate(text, 'day-first'));
  const byMonth = texts.map((text) => parseDate(text, 'month-first'));
  const differing = byDay.findIndex((moment, i) => moment?.key !== byMonth[i]?.key);

  if (!isComplete(byDay) || !isComplete(byMonth) || differing < 0) {
    const moments = [byDay, byMonth].find(isComplete);
    if (!moments) {
      const [day, month] = [byMonth.indexOf(undefined), byDay.indexOf(undefined)];
      throw new ReadError(
        `The day comes first in ${where(day)}, but the month in ${where(month)}.`,
      );
    }
    note('Time', differing < 0 ? 'Dates' : `Dates, ${moments === byDay ? 'day' : 'month'} first`);
    return moments;
  }

  const order = options.dates ?? likelierOrder(byDay, byMonth);
  if (!order) {
    throw new ReadError(
      `The date ${where(differing)} could be ${byDay[differing].label} or ${byMonth[differing].label}, and no other date tells which.`,
      Object.values(CHOICES),
    );
  }
  const moments = order === 'day-first' ? byDay : byMonth;
  const reason = options.dates ? '' : ', which spaces the dates evenly';
  note('Time', `${quote(texts[differing])} read as ${moments[differing].label}${reason}`, [
    CHOICES[order === 'day-first' ? 'month-first' : 'day-first'],
  ]);
  return moments;
}

const isComplete = (moments: (Moment | undefined)[]): moments is Moment[] => moments.every(Boolean);

function likelierOrder(byDay: Moment[], byMonth: Moment[]): DateOrder | undefined {
  const [day, month] = [byDay, byMonth].map(isEvenlySpaced);
  if (day === month) return undefined;
  return day ? 'day-first' : 'month-first';
}

/** Allows for months of different lengths, for weekends and for a few gaps. */
function isEvenlySpaced(moments: Moment[]): boolean {
  const keys = moments.map(({ key }) => key).sort((a, b) => a - b);
  const steps = pairs(keys, (a, b) => b - a).filter(Boolean);
  return steps.every((step) => step <= 4 * steps[0] && steps[0] <= 4 * step);
}
