import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lowerBound, orderSeries, wiggleCost } from '../../src/index.ts';
import { costOptions, expectAtMost, expectClose, forAll, walks } from '../support/data.ts';
import { costByBorders, range } from '../support/oracle.ts';
import { obeyingOrders, obeys, ruledProblems, rulesFor } from '../support/rules.ts';
import { byBranchAndBound, byPrunedDp, bySweeps } from '../support/solvers.ts';

const leastCost = (series, options, costOf = costByBorders) =>
  Math.min(...obeyingOrders(series.length, options).map((order) => costOf(series, order, options)));

function expectProof({ order, cost, optimal }, options, least) {
  expect([obeys(order, options), optimal]).toEqual([true, true]);
  expectClose(cost, least);
}

describe.each([
  ['branch and bound', byBranchAndBound],
  ['branch and bound with sweeps', bySweeps],
  ['the pruned DP', byPrunedDp],
])('%s under rules', (_, solve) => {
  it('agrees with brute force', () =>
    forAll(
      ruledProblems({ least: 3, signed: true }),
      ({ series, options }) =>
        expectProof(solve(series, options), options, leastCost(series, options)),
      100,
    ));

  it('agrees with the plain DP where the stack is symmetric and series repeat', () =>
    forAll(
      fc.tuple(fc.integer({ min: 1, max: 999 }), costOptions, rulesFor(10), fc.boolean()),
      ([seed, chosen, { pin, keep }, isMirrored]) => {
        const series = range(10).map((s) => walks(7, 6, seed)[s % 7].map((value) => value + 1));
        const rules = isMirrored ? { keep: { together: keep.together } } : { pin, keep };
        const options = { ...chosen, ...rules, offset: seed % 2 ? 'center' : 'normalize' };
        expectProof(solve(series, options), options, orderSeries(series, options).cost);
      },
      25,
    ));
});

describe("orderSeries(series, { method: 'exact', keep })", () => {
  it('proves more series than fit in a word of bits, with and without sweeps', () => {
    const series = walks(38, 8);
    const chain = (first) => range(11).map((k) => 37 - first - 3 * k);
    const options = {
      keep: {
        inOrder: range(3).map(chain),
        together: [
          [0, 36],
          [1, 2, 35],
        ],
      },
    };
    const result = orderSeries(series, { ...options, method: 'exact', timeLimitMs: Infinity });
    expectProof(result, options, byBranchAndBound(series, options).cost);
    expectProof(bySweeps(series, options), options, result.cost);
  });

  it('prunes the blocks of the DP by the rules', () => {
    const series = walks(16, 6);
    const options = {
      keep: {
        inOrder: [[15, 3, 9, 0]],
        together: [
          [1, 2, 14],
          [5, 6, 7, 8],
        ],
      },
    };
    expectProof(byPrunedDp(series, options), options, bySweeps(series, options).cost);
  });

  it('agrees with brute force on streamgraphs', () =>
    forAll(
      ruledProblems({ least: 2, most: 5 }),
      ({ series, options: chosen }) => {
        const options = { ...chosen, offset: 'wiggle' };
        const least = leastCost(series, options, wiggleCost);
        expectProof(orderSeries(series, { ...options, method: 'exact' }), options, least);
      },
      50,
    ));
});

describe('lowerBound(series, { keep })', () => {
  it('is never above the best order that obeys the rules', () =>
    forAll(ruledProblems({ signed: true }), ({ series, options }) =>
      expectAtMost(lowerBound(series, options), leastCost(series, options)),
    ));

  it.each([
    ['a chain', { inOrder: [[3, 2, 1]] }],
    ['a group', { together: [[0, 3]] }],
  ])('rises to what %s costs', (_, keep) => {
    const series = [
      [9, 9, 9],
      [8, 9, 8],
      [7, 11, 7],
      [1, 15, 1],
    ];
    const bound = lowerBound(series, { keep });
    expect(bound).toBeGreaterThan(orderSeries(series).cost);
    expectClose(bound, leastCost(series, { keep }), 1e-3);
  });
});
