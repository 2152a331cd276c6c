import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lowerBound, orderSeries, wiggleCost } from '../../src/index.ts';
import { forAll, orders, walks, wideTables } from '../support/data.ts';
import { bruteForce } from '../support/oracle.ts';
import { exactCost } from '../support/rational.ts';

const optionsFor = (offset) =>
  fc.record({
    offset: fc.constant(offset),
    objective: fc.constantFrom('wiggle', offset === 'wiggle' ? 'wiggle' : 'straightness'),
    p: fc.constantFrom(1, 1, 2, offset === 'wiggle' ? 2 : 3),
    weighted: fc.constantFrom(true, true, true, false),
  });

describe.each(['zero', 'normalize', 'center', 'wiggle'])(
  'with offset %j and magnitudes far apart',
  (offset) => {
    it('wiggleCost agrees with exact arithmetic', () =>
      forAll(
        wideTables().chain((series) =>
          fc.tuple(fc.constant(series), orders(series.length), optionsFor(offset)),
        ),
        ([series, order, options]) => {
          const exact = exactCost(series, order, options);
          const error = Math.abs(wiggleCost(series, order, options) - exact);
          expect(error).toBeLessThanOrEqual(exact * 1e-10);
        },
        100,
      ));

    it('proofs and bounds hold in exact arithmetic', () =>
      forAll(
        fc.tuple(wideTables({ most: 4 }), optionsFor(offset)),
        ([series, options]) => {
          const costOf = (order) => exactCost(series, order, options);
          const limit = bruteForce(series.length, costOf) * (1 + 1e-9);
          const { order, optimal } = orderSeries(series, { ...options, method: 'exact' });
          expect(optimal).toBe(true);
          expect(costOf(order)).toBeLessThanOrEqual(limit);
          expect(lowerBound(series, options)).toBeLessThanOrEqual(limit);
        },
        25,
      ));
  },
);

describe('a huge constant series', () => {
  const small = walks(6, 5);
  const withLevel = (level) => [...small, Array(5).fill(level)];

  it.each([1e10, 1e16, 1e100])('of %d goes to the bottom and costs nothing there', (level) => {
    for (const p of [1, 2, 3]) {
      const { order, cost, optimal } = orderSeries(withLevel(level), { p });
      expect([order[0], optimal]).toEqual([6, true]);
      expect(cost / orderSeries(small, { p }).cost).toBeCloseTo(1, 10);
    }
  });

  it('is held level in a streamgraph at a higher power too', () => {
    const options = { offset: 'wiggle', p: 3 };
    const order = [0, 1, 2, 6, 3, 4, 5];
    const [high, higher] = [1e30, 1e100].map((h) => wiggleCost(withLevel(h), order, options));
    expect(high / higher).toBeCloseTo(1, 10);
  });
});
