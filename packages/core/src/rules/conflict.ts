import { seriesError } from '../input/errors.ts';

/** The error for rules that no order can obey. */
export function conflict(layers: Iterable<number>, why: string): Error {
  const series = [...new Set(layers)].sort((f, g) => f - g);
  return seriesError(RangeError, {
    series,
    reword: (nameOf) =>
      `the rules for series ${series.map(nameOf).join(', ')} contradict each other: ${why}`,
  });
}
