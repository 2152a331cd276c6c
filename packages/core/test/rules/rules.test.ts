import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orderSeries } from '../../src/index.ts';
import { Rules } from '../../src/rules/rules.ts';
import { costOptions, expectAtMost, expectClose, forAll, orders, walks } from '../support/data.ts';
import { costByBorders, moved, permutations, range } from '../support/oracle.ts';
import { obeyingOrders, obeys, ruledProblems, rulesFor } from '../support/rules.ts';

const some = (most) => fc.shuffledSubarray(range(6), { minLength: 2, maxLength: most });
const anyRules = fc.record({
  pin: fc.constantFrom({}, {}, { top: [2] }, { bottom: [4, 1] }),
  keep: fc.record({
    inPlace: fc.constantFrom([], [], [], [3], [0, 4]),
    inOrder: fc.array(some(3), { maxLength: 2 }),
    together: fc.array(some(4), { maxLength: 4 }),
  }),
});

describe('new Rules(count, options)', () => {
  it('throws if and only if no order obeys, and otherwise knows the orders that do', () =>
    forAll(
      anyRules,
      (options) => {
        const obeying = obeyingOrders(6, options);
        if (obeying.length === 0) return expect(() => new Rules(6, options)).toThrow('contradict');
        const rules = new Rules(6, options);
        expect([...permutations(range(6))].filter((order) => rules.allows(order))).toEqual(obeying);
        for (const [f, g] of range(6).flatMap((f) => range(6).map((g) => [f, g]))) {
          const isAlwaysBelow = obeying.every((order) => order.indexOf(f) < order.indexOf(g));
          expect(rules.mustLieBelow(f, g)).toBe(isAlwaysBelow);
        }
      },
      300,
    ));

  it('puts a group where its first member is wished, and lets a layer wait its turn', () => {
    const rules = new Rules(5, { keep: { together: [[0, 3]], inOrder: [[4, 1]] } });
    expect(rules.nearest([0, 1, 2, 3, 4])).toEqual([0, 3, 2, 4, 1]);
  });
});

describe('orderSeries(series, { keep })', () => {
  it('proves the best order that obeys the rules', () =>
    forAll(
      ruledProblems({ signed: true }),
      ({ series, options }) => {
        const { order, cost, optimal } = orderSeries(series, options);
        const costs = obeyingOrders(series.length, options).map((one) =>
          costByBorders(series, one, options),
        );
        expect(obeys(order, options)).toBe(true);
        expectClose(cost, Math.min(...costs));
        expect(optimal).toBe(true);
      },
      200,
    ));

  it('proves 12 series', () => {
    const keep = { together: [range(5), [7, 11]], inOrder: [[9, 2, 6]] };
    expect(orderSeries(walks(12, 200), { keep }).optimal).toBe(true);
  });

  const searches = fc.record({
    method: fc.constantFrom('auto', 'upwardsOpt', 'bestFirst', 'twoOpt'),
    offset: fc.constantFrom('zero', 'normalize', 'center', 'wiggle'),
    p: fc.constantFrom(1, 2),
    timeLimitMs: fc.constantFrom(undefined, undefined, 0),
    previous: fc.oneof(fc.constant(undefined), orders(20), fc.shuffledSubarray(range(20))),
    minGain: fc.constantFrom(0, 0.05, 1),
  });

  it('obeys under every method, offset, earlier order and time limit', () =>
    forAll(
      fc.tuple(searches, rulesFor(20), fc.nat(99)),
      ([search, rules, seed]) => {
        const apart = [range(10).map((s) => 2 * s)];
        const options = { ...search, ...rules, keep: { ...rules.keep, apart } };
        const { order } = orderSeries(walks(20, 8, seed + 1), options);
        expect(order.toSorted((a, b) => a - b)).toEqual(range(20));
        expect(obeys(order, options)).toBe(true);
      },
      150,
    ));

  it.each([150, 3000])('obeys in a stack of %i series', (count) => {
    const keep = {
      inPlace: [100],
      inOrder: [[50, 3, 20]],
      together: [range(30).map((s) => 3 * s)],
    };
    const { order, cost, inputCost } = orderSeries(walks(count, 60), { keep });
    expect(obeys(order, { keep })).toBe(true);
    expect(cost).toBeLessThan(inputCost);
  });

  it('leaves upwardsOpt no allowed reinsertion that gains', () =>
    forAll(ruledProblems({ least: 4, most: 8 }, costOptions), ({ series, options }) => {
      const { order, cost } = orderSeries(series, {
        ...options,
        keep: { ...options.keep, together: options.keep.together.slice(0, 1) },
        method: 'upwardsOpt',
        threshold: 0,
      });
      const neighbours = order.flatMap((_, from) => order.map((_, to) => moved(order, from, to)));
      for (const other of neighbours.filter((one) => obeys(one, options))) {
        expectAtMost(cost, costByBorders(series, other, options));
      }
    }));

  it('moves a group as one', () => {
    const series = [
      [1, 9, 1],
      [2, 8, 2],
      [5, 5, 5],
      [6, 6, 6],
    ];
    const keep = { together: [range(2), [2, 3]] };
    const { order } = orderSeries(series, { keep, method: 'upwardsOpt' });
    expect(order.slice(0, 2).sort()).toEqual([2, 3]);
  });

  it('keeps an earlier order that obeys', () =>
    forAll(fc.tuple(rulesFor(15), orders(15)), ([rules, wish]) => {
      const previous = new Rules(15, rules).nearest(wish);
      const { order } = orderSeries(walks(15, 6), { ...rules, previous, minGain: 1 });
      expect(order).toEqual(previous);
    }));

  it.each([
    [
      {
        keep: {
          inOrder: [
            [0, 3],
            [1, 2],
            [3, 0],
          ],
        },
      },
      [0, 3],
    ],
    [{ keep: { inPlace: [1], inOrder: [[2, 0]] } }, [0, 1, 2]],
    [{ keep: { together: [[1, 3]], inOrder: [[1, 4, 3]] } }, [1, 3, 4]],
    [
      {
        keep: {
          together: [
            [0, 1],
            [1, 2],
            [1, 4],
          ],
        },
      },
      [0, 1, 2, 4],
    ],
    [{ pin: { top: [2] }, keep: { inOrder: [[2, 4]] } }, [2, 4]],
  ])('names the series in conflict in %j', (options, series) => {
    expect(() => orderSeries(walks(5, 4), options)).toThrow(
      expect.objectContaining({
        series,
        message: expect.stringContaining(`series ${series.join(', ')} contradict`),
      }),
    );
  });

  it.each([
    [{ together: [0, 1] }, 'keep.together must be an array of arrays'],
    [{ inOrder: [[0, 9]] }, 'keep.inOrder holds 9, no index of the 5 series'],
    [{ inOrder: [[0, 1, 0]] }, 'keep.inOrder holds series 0 twice'],
    [{ near: [] }, 'unknown option "keep.near"'],
  ])('names what is wrong with keep: %j', (keep, message) => {
    expect(() => orderSeries(walks(5, 4), { keep })).toThrow(message);
  });
});
