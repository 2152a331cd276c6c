import { mean } from 'd3-array';
import { orderSeries } from 'wiggle-core';
import type { Corpus } from '../data/instance.ts';
import { gapOf, timed } from '../measure.ts';
import { mapWithProgress } from '../progress.ts';
import { duration, percent, table } from '../report/format.ts';
import type { Report } from '../report/publish.ts';

/** Cost above the best known on the whole data sets. */
export function whole({ name, whole: sets }: Corpus): Report {
  const runs = mapWithProgress('Ordering whole sets', sets, ({ id, series, best, published }) => {
    const { result, ms } = timed(() => orderSeries(series));
    const upwards = orderSeries(series, { method: 'upwardsOpt' }).cost;
    const costs = [result.inputCost, ...(published ? [published] : []), upwards, result.cost];
    return { id, ms, gaps: costs.map((cost) => gapOf(cost, best)) };
  });
  const means = runs[0].gaps.map((_, column) => mean(runs, ({ gaps }) => gaps[column]) ?? 0);
  const authors = sets[0].published ? ["Authors' UpwardsOpt"] : [];
  return {
    blocks: {
      [`whole-${name}`]: table(
        ['Set', 'Input order', ...authors, 'upwardsOpt', 'auto', "auto's time"],
        [
          ...runs.map(({ id, gaps, ms }) => [id, ...gaps.map(percent), duration(ms)]),
          ['Mean', ...means.map(percent), ''],
        ],
      ),
    },
  };
}
