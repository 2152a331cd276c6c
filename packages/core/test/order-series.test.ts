import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orderSeries, wiggleCost } from '../src/index.ts';
import { expectAtMost, expectClose, forAll, problems, walks } from './support/data.ts';
import { costByBorders, range } from './support/oracle.ts';

const METHODS = ['auto', 'upwardsOpt', 'bestFirst', 'twoOpt', 'exact'];
const scaled = (series, factor) => series.map((values) => values.map((value) => value * factor));

describe.each(METHODS)('orderSeries(series, { method: %j })', (method) => {
  it('returns a permutation with its pins in place, and the costs that wiggleCost gives', () =>
    forAll(problems({ most: 8, signed: true }), ({ series, options }) => {
      const before = structuredClone({ series, options });
      const { order, cost, inputCost } = orderSeries(series, { ...options, method });
      const { bottom, top } = options.pin;
      expect(order.toSorted((a, b) => a - b)).toEqual(range(series.length));
      expect(order.slice(0, bottom.length)).toEqual(bottom);
      expect(order.slice(order.length - top.length)).toEqual(top);
      expect(cost).toBe(wiggleCost(series, order, options));
      expect(inputCost).toBe(wiggleCost(series, range(series.length), options));
      expect({ series, options }).toEqual(before);
    }));

  it.each([
    ['no series', [], []],
    ['one series', [[1, 2]], [0]],
    ['no points', [[], []], [0, 1]],
    ['one point', [[3], [1], [2]], [0, 1, 2]],
    ['all zeros', range(30).map(() => [0, 0, 0]), range(30)],
  ])('keeps %s as given', (_, series, order) => {
    for (const offset of ['zero', 'normalize', 'center', 'wiggle']) {
      expect(orderSeries(series, { method, offset })).toMatchObject({ order, optimal: true });
    }
  });

  it.each([1e-200, 1e200, 0.37])('gives the same order for the data times %d', (factor) => {
    const series = walks(14, 20);
    for (const p of [1, 2, 3]) {
      expect(orderSeries(scaled(series, factor), { method, p }).order).toEqual(
        orderSeries(series, { method, p }).order,
      );
    }
  });

  it('returns an order at a time limit of 0', () => {
    const { order, optimal } = orderSeries(walks(120, 30), { method, timeLimitMs: 0 });
    expect(new Set(order).size).toBe(120);
    expect(optimal).toBe(false);
  });
});

describe('orderSeries(series, { previous, minGain })', () => {
  const series = walks(9, 30);
  const best = orderSeries(series);
  const gain = 1 - best.cost / best.inputCost;

  it('keeps the previous order unless a new one gains more than minGain', () => {
    const keep = orderSeries(series, { previous: range(9), minGain: gain + 0.001 });
    expect(keep).toMatchObject({ order: range(9), cost: best.inputCost, optimal: false });
    expectClose(keep.lowerBound, best.cost);
    expect(orderSeries(series, { previous: range(9), minGain: gain - 0.001 })).toEqual(best);
  });

  it('slots a new series in at its best place, and leaves the others in their order', () =>
    forAll(
      fc.nat(8),
      (added) => {
        const previous = range(9).filter((s) => s !== added);
        const { order, cost } = orderSeries(series, { previous, minGain: 1 });
        expect(order.filter((s) => s !== added)).toEqual(previous);
        for (const k of range(9))
          expectAtMost(cost, costByBorders(series, previous.toSpliced(k, 0, added)));
      },
      15,
    ));

  it('lets pins overrule the previous order', () => {
    const { order } = orderSeries(series, { previous: range(9), minGain: 1, pin: { top: [0] } });
    expect(order).toEqual([...range(9).slice(1), 0]);
  });
});
