import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orderSeries, stackBaseline, wiggleCost } from '../src/index.ts';
import {
  expectAtMost,
  expectClose,
  forAll,
  orders,
  problems,
  tables,
  walks,
} from './support/data.ts';
import { baselineBySearch, bruteForce, costByBorders, range } from './support/oracle.ts';

const offset = 'wiggle';
const streams = fc.record({
  p: fc.constantFrom(1, 2, 3),
  weighted: fc.boolean(),
  offset: fc.constant(offset),
});

describe('stackBaseline(series, order, { offset })', () => {
  it('is flat by default and for 100% stacks, and half the total down for a centred one', () => {
    const series = [
      [1, 4],
      [3, 2],
    ];
    expect(stackBaseline(series, [0, 1])).toEqual([0, 0]);
    expect(stackBaseline(series, [0, 1], { offset: 'normalize' })).toEqual([0, 0]);
    expect(stackBaseline(series, [0, 1], { offset: 'center' })).toEqual([-2, -3]);
  });

  it('has no more wiggle than numeric minimisation finds, and is what wiggleCost prices', () =>
    forAll(
      tables().chain((series) => fc.tuple(fc.constant(series), orders(series.length), streams)),
      ([series, order, options]) => {
        const costOn = (baseline) => costByBorders(series, order, { ...options, baseline });
        const cost = costOn(stackBaseline(series, order, options));
        expectAtMost(cost, costOn(baselineBySearch(series, order, options)));
        expectClose(wiggleCost(series, order, options), cost);
      },
    ));

  it.each([1, 2, 3])('stays finite and level where the total is zero, at p = %i', (p) => {
    const series = [
      [0, 0, 3, 0, 0, 0, 1],
      [0, 0, 1, 0, 0, 0, 5],
    ];
    const baseline = stackBaseline(series, [0, 1], { offset, p });
    expect(baseline.every(Number.isFinite)).toBe(true);
    expect(baseline[0]).toBe(baseline[1]);
    expect(baseline.slice(3, 6)).toEqual(Array(3).fill(baseline[3]));
    expect(stackBaseline([[0, 0]], [0], { offset, p })).toEqual([0, 0]);
  });

  it('draws a lone layer around the axis', () => {
    expect(stackBaseline([[2, 6, 4]], [0], { offset })).toEqual([-1, -3, -2]);
  });

  it('rejects negative values', () => {
    expect(() =>
      stackBaseline(
        [
          [1, 2],
          [3, -4],
        ],
        [0, 1],
        { offset },
      ),
    ).toThrow('series 1 has -4 at position 1, but offset "wiggle" takes no negative values');
  });
});

describe("orderSeries(series, { offset: 'wiggle' })", () => {
  it.each(['auto', 'exact'])(
    'finds the best order and baseline of a small stream with %j',
    (method) =>
      forAll(
        problems({ most: 5 }, streams),
        ({ series, options }) => {
          const { cost, optimal } = orderSeries(series, { ...options, method });
          const least = bruteForce(
            series.length,
            (order) => wiggleCost(series, order, options),
            options.pin,
          );
          if (optimal) expectClose(cost, least);
          if (method === 'exact') expect(optimal).toBe(true);
          expectAtMost(cost, least * 1.05);
        },
        60,
      ),
  );

  it('claims no optimum from a proof on one baseline', () => {
    expect(orderSeries(walks(8, 30), { offset }).optimal).toBe(false);
  });

  it('beats ordering first and fitting the baseline afterwards', () => {
    const series = walks(25, 40);
    const { order } = orderSeries(series, { offset: 'center' });
    expect(orderSeries(series, { offset }).cost).toBeLessThan(
      wiggleCost(series, order, { offset }),
    );
  });

  it.each(['auto', 'upwardsOpt'])(
    'is never worse than the input with %j, for any criterion',
    (method) =>
      forAll(
        fc.tuple(tables({ most: 8 }), fc.constantFrom('wiggle', 'straightness', 'continuity')),
        ([series, objective]) => {
          const options = { offset, objective, method };
          expectAtMost(
            orderSeries(series, options).cost,
            wiggleCost(series, range(series.length), options),
          );
        },
        60,
      ),
  );
});
