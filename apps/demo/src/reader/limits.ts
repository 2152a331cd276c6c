import { ReadError } from './types.ts';
import { count } from './wording.ts';

export const MAX_MEGABYTES = 10;
export const MAX_SERIES = 2000;
export const MAX_VALUES = 500_000;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 1e6) return;
  const megabytes = Math.ceil(bytes / 1e5) / 10;
  throw new ReadError(`The file has ${megabytes} MB, and the limit is ${MAX_MEGABYTES} MB.`);
}

export function checkTableSize(series: number, points: number): void {
  const size = `${count(series, 'series', 'series')} over ${count(points, 'time point')}`;
  if (series < 2 || points < 2) {
    throw new ReadError(`The file has ${size}. Ordering needs at least two of each.`);
  }
  if (series > MAX_SERIES || series * points > MAX_VALUES) {
    const limit = `${count(MAX_SERIES, 'series', 'series')} and ${count(MAX_VALUES, 'value')}`;
    throw new ReadError(`The file has ${size}. This page draws at most ${limit}.`);
  }
}
