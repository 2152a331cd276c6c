import { describe, expect, it } from 'vitest';
import { orderSeries } from '../../src/index.ts';
import { readRequest } from '../../src/input/request.ts';
import { heuristic, search } from '../../src/search/index.ts';
import { expectClose, walks } from '../support/data.ts';
import { range, sum } from '../support/oracle.ts';

/** The result, and the work that the solver counted. */
function measured(series, options) {
  let work = 0;
  const result = search(readRequest(series, options), (stack, isPromising) => {
    const bound = heuristic(options)(stack, isPromising);
    work = stack.budget.work;
    return bound;
  });
  return { ...result, work };
}

describe('orderSeries(series, { previous })', () => {
  const all = walks(24, 90);
  const windows = range(25).map((start) => all.map((values) => values.slice(start, start + 50)));

  it('follows a sliding window for a fifth of the work, and stays near the best order', () => {
    let previous = orderSeries(windows[0]).order;
    const runs = windows.map((series) => {
      const update = measured(series, { previous });
      previous = update.order;
      return { update, fresh: measured(series, {}) };
    });
    const work = (which) => sum(runs.map((run) => run[which].work));
    expect(work('update')).toBeLessThan(work('fresh') / 5);
    for (const { update, fresh } of runs) expect(update.cost).toBeLessThan(fresh.cost * 1.07);
  });

  it.each(['zero', 'normalize', 'center'])(
    'costs at most half a point more than searching on every update, under offset %s',
    (offset) => {
      const excess = range(3).flatMap((seed) => {
        const long = walks(16, 65, seed + 1);
        let previous: number[] | undefined;
        let searched: number[] | undefined;
        return range(35).map((start) => {
          const series = long.map((values) => values.slice(start, start + 30));
          const fresh = orderSeries(series, { offset });
          const kept = orderSeries(series, { offset, previous: searched, minGain: 1 });
          const shown = searched && fresh.cost >= kept.cost * 0.95 ? kept : fresh;
          const update = orderSeries(series, { offset, previous });
          [previous, searched] = [update.order, shown.order];
          return (update.cost - shown.cost) / fresh.cost;
        });
      });
      expect(sum(excess) / excess.length).toBeLessThan(0.005);
    },
  );

  it('searches in earnest once the earlier order is poor', () => {
    const fresh = orderSeries(windows[0]);
    const { cost } = orderSeries(windows[0], { previous: fresh.order.toReversed() });
    expectClose(cost, fresh.cost, 1e-4);
  });

  it('takes any better order at minGain 0', () => {
    const { order: previous, cost } = orderSeries(all, { method: 'upwardsOpt', threshold: 1 });
    expect(orderSeries(all, { previous, minGain: 0 }).cost).toBeLessThan(cost);
  });

  it('still proves a small stack whose order is kept', () => {
    const series = walks(8, 30);
    const { order: previous } = orderSeries(series);
    expect(orderSeries(series, { previous })).toMatchObject({ order: previous, optimal: true });
  });
});
