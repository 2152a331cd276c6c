import { pairs } from 'd3-array';
import { type DateOrder, isDate, type Moment } from '../dates.ts';
import { sample, shareOf } from '../sample.ts';
import { type Choice, type Context, ReadError } from '../types.ts';
import { quote } from '../wording.ts';
import { mentionsDate, mentionsSummary, namesYear } from '../words.ts';
import { readAs, recognise } from './recognise.ts';
import {
  DAY_FIRST,
  MONTH_FIRST,
  SERIAL_DATES,
  SHORT_YEARS,
  SPELLINGS,
  type Spelling,
  YEAR_FIRST,
} from './spellings.ts';

/** The distinct texts of a file's time points, in the file's order. */
export interface Stamps {
  texts: string[];
  /** Where each first appears. */
  lines: number[];
  heading: string;
}

/** By stamp. Undefined for one that is no time, such as "Total". */
export type Moments = (Moment | undefined)[];

export interface Timeline {
  moments: Moments;
  /** Undefined for labels. */
  spelling?: Spelling;
}

const CHOICES: Record<DateOrder, Choice> = {
  'day-first': { label: 'Day first', options: { dates: 'day-first' } },
  'month-first': { label: 'Month first', options: { dates: 'month-first' } },
};

/** Reads stamps in the spelling that fits most, or else as labels that stay in the file's order. */
export function readTimeline(stamps: Stamps, context: Context): Timeline {
  const { texts } = stamps;
  const { dates } = context.options;
  const spelling =
    dates === 'labels' ? undefined : dates === 'year-first' ? YEAR_FIRST : spellingOf(stamps);
  if (!spelling) {
    context.note('Time', 'Not dates, so kept in the file’s order and drawn evenly spaced');
    const isLabel = (text: string): boolean => text !== '' && !mentionsSummary(text);
    return {
      moments: texts.map((label, key) =>
        isLabel(label) ? { key, label, unit: 'step' } : undefined,
      ),
    };
  }
  if (spelling === DAY_FIRST || spelling === MONTH_FIRST) {
    if (texts.every(YEAR_FIRST.read) && texts[0].includes('-')) {
      context.note('Unsure', `${quote(texts[0])} could start with its year`, [
        { label: 'Year first', options: { dates: 'year-first' } },
      ]);
    }
    return { spelling, moments: readDates(stamps, context) };
  }
  context.note('Time', spelling.name);
  return { spelling, moments: texts.map((text) => readAs(spelling, text)) };
}

function spellingOf({ texts, heading }: Stamps): Spelling | undefined {
  if (startsWithYear(texts)) return YEAR_FIRST;
  const crossesCentury = texts.includes('99') && texts.includes('00') && !texts.includes('50');
  const mayBeYears = namesYear(heading) || crossesCentury;
  const hinted = [
    ...(mayBeYears ? [SHORT_YEARS] : []),
    ...(mentionsDate(heading) ? [SERIAL_DATES] : []),
  ];
  const found = recognise(texts, [...hinted, ...SPELLINGS]);
  if (found && found.share > 0.5) return found.spelling;
  // Dates in both orders are dates still, and deserve a message that says so.
  return shareOf(sample(texts), isDate) > 0.5 ? DAY_FIRST : undefined;
}

/** 23-01-31 has its year first if only that spaces the dates evenly. */
function startsWithYear(texts: string[]): boolean {
  const isEven = ({ read }: Spelling): boolean =>
    texts.every(read) && isEvenlySpaced(texts.map(read));
  return isEven(YEAR_FIRST) && !isEven(DAY_FIRST) && !isEven(MONTH_FIRST);
}

function readDates({ texts, lines }: Stamps, { options, note }: Context): Moments {
  const where = (i: number): string => `${quote(texts[i])} on line ${lines[i]}`;
  const byDay = texts.map((text) => readAs(DAY_FIRST, text));
  const byMonth = texts.map((text, i) =>
    /^\d{4}\D/.test(text) ? byDay[i] : readAs(MONTH_FIRST, text),
  );
  const onlyByDay = byDay.findIndex((moment, i) => moment && !byMonth[i]);
  const onlyByMonth = byMonth.findIndex((moment, i) => moment && !byDay[i]);
  if (onlyByDay >= 0 && onlyByMonth >= 0) {
    throw new ReadError(
      `The day comes first in ${where(onlyByDay)}, but the month in ${where(onlyByMonth)}.`,
    );
  }
  if (onlyByDay >= 0 || onlyByMonth >= 0) {
    note('Time', `Dates, ${onlyByDay >= 0 ? 'day' : 'month'} first`);
    return onlyByDay >= 0 ? byDay : byMonth;
  }
  const differing = byDay.findIndex((moment, i) => moment?.key !== byMonth[i]?.key);
  if (differing < 0) {
    note('Time', byDay.every((moment) => !moment || moment.unit === 'year') ? 'Years' : 'Dates');
    return byDay;
  }

  const order = options.dates ?? likelierOrder(byDay, byMonth);
  if (!order) {
    throw new ReadError(
      `The date ${where(differing)} could be ${byDay[differing]?.label} or ${byMonth[differing]?.label}, and no other date tells which.`,
      Object.values(CHOICES),
    );
  }
  const moments = order === 'day-first' ? byDay : byMonth;
  const reason = options.dates ? '' : ', which spaces the dates evenly';
  note('Time', `${quote(texts[differing])} read as ${moments[differing]?.label}${reason}`, [
    CHOICES[order === 'day-first' ? 'month-first' : 'day-first'],
  ]);
  return moments;
}

function likelierOrder(byDay: Moments, byMonth: Moments): DateOrder | undefined {
  const [day, month] = [byDay, byMonth].map(isEvenlySpaced);
  if (day === month) return undefined;
  return day ? 'day-first' : 'month-first';
}

/** Allows for months of different lengths, for weekends and for a few gaps. */
export function isEvenlySpaced(moments: Moments): boolean {
  const keys = moments.flatMap((moment) => moment?.key ?? []).sort((a, b) => a - b);
  const steps = pairs(keys, (a, b) => b - a).filter(Boolean);
  return steps.every((step) => step <= 4 * steps[0] && steps[0] <= 4 * step);
}
