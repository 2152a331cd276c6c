import { pairs } from 'd3-array';
import { namesCode, namesCoordinate, namesValue } from '../words.ts';
import type { Column } from './columns.ts';
import { determines, type Keys } from './keys.ts';
import type { TimeColumns } from './time-columns.ts';
import { isPartOfDate } from './time-parts.ts';

/** The columns of numbers that measure something: no codes, row numbers or parts of the date. */
export function findMeasures(columns: Column[], time: TimeColumns): Column[] {
  const isDated =
    time.columns[0].kind === 'time' || time.columns.length > 1 || isPartOfDate(time.columns[0]);
  const places = columns.filter(({ heading }) => namesCoordinate(heading));
  return columns.filter(
    (column) =>
      column.kind === 'number' &&
      !time.columns.includes(column) &&
      !(places.length === 2 && places.includes(column)) &&
      !isCode(column, column.index < time.columns[0].index) &&
      !(isDated && isPartOfDate(column)),
  );
}

function isCode(column: Column, precedesTime: boolean): boolean {
  const { heading, sample } = column;
  if (precedesTime && (namesCode(heading) || namesCoordinate(heading) || countsRows(column))) {
    return true;
  }
  // After the time, "ID" may be Idaho, "NO" Norway, and "Price index" a series.
  if (!namesCode(heading) || !sample.every((text) => /^\d+$/.test(text))) return false;
  return countsRows(column) || (heading.length > 2 && !/index$/i.test(heading));
}

function countsRows({ keys: { texts, codes } }: Column): boolean {
  const steps = pairs(texts, (a, b) => Number(b) - Number(a));
  return (
    texts.length === codes.length &&
    steps.every((step) => step === steps[0] && Math.abs(step) === 1)
  );
}

/** Of a long file's measures, those that are not a property of the name, such as its latitude. */
export function narrowMeasures(measures: Column[], names: Keys): Column[] {
  if (measures.length < 2) return measures;
  const named = measures.filter(({ heading }) => namesValue(heading));
  const filled = measures.filter(({ sample }) => sample.length > 0);
  if (
    named.length === 1 &&
    named[0].sample.length > 0 &&
    filled.every((column) => column === named[0] || isFixed(column, names))
  ) {
    return named;
  }
  const varying = filled.filter((column) => column.keys.size === 1 || !isFixed(column, names));
  return varying.length > 0 ? varying : filled;
}

const isFixed = ({ keys }: Column, names: Keys): boolean => determines(names, keys);
