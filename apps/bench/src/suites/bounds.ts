import { lowerBound } from 'wiggle-core';
import type { Corpus } from '../data/instance.ts';
import { gapOf, summarize, timed } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

/** How far `lowerBound` lies below the best known cost. */
export function bounds({ name, samples }: Corpus): Report {
  const outcomes = mapWithProgress('lowerBound', samples, ({ series, best }) => {
    const { result, ms } = timed(() => lowerBound(series));
    return { gap: -gapOf(result, best), ms };
  });
  const { gap, worst, ms } = summarize(outcomes);
  const above = outcomes.filter((outcome) => outcome.gap < 0).length;
  const header = [
    'Samples',
    'Mean distance below the best',
    'Worst',
    'Above the best',
    'Mean time',
  ];
  return {
    blocks: {
      [`bounds-${name}`]: table(header, [
        [samples.length, percent(gap), percent(worst), above, duration(ms)],
      ]),
    },
  };
}
