import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { lowerBound, orderSeries } from '../../src/index.ts';
import {
  boxOffice,
  costOptions,
  expectAtMost,
  expectClose,
  forAll,
  problems,
  walks,
  wideTables,
} from '../support/data.ts';
import { bruteForce, costByBorders, range } from '../support/oracle.ts';
import { exactCost } from '../support/rational.ts';
import { byBranchAndBound, byPrunedDp, bySweeps, byWatchedSearch } from '../support/solvers.ts';

describe.each([
  ['branch and bound', byBranchAndBound],
  ['branch and bound with sweeps', bySweeps],
  ['the pruned DP', byPrunedDp],
])('%s', (_, solve) => {
  it('agrees with brute force, ties and zeros included', () =>
    forAll(
      problems({ least: 2, signed: true }),
      ({ series, options }) => {
        const { cost, optimal } = solve(series, options);
        expect(optimal).toBe(true);
        expectClose(
          cost,
          bruteForce(series.length, (order) => costByBorders(series, order, options), options.pin),
        );
      },
      80,
    ));

  it('agrees with exact arithmetic where magnitudes lie far apart', () =>
    forAll(
      fc.tuple(wideTables({ most: 4 }), costOptions),
      ([series, { p, offset }]) => {
        const costOf = (order) => exactCost(series, order, { p, offset });
        const { order, optimal } = solve(series, { p, offset });
        expect(optimal).toBe(true);
        expect(costOf(order)).toBeLessThanOrEqual(bruteForce(series.length, costOf) * (1 + 1e-9));
      },
      40,
    ));

  it('agrees with the plain DP on bumps whose tails all but vanish', () =>
    forAll(
      fc.array(fc.tuple(fc.nat(29), fc.integer({ min: 1, max: 9 })), {
        minLength: 8,
        maxLength: 8,
      }),
      (bumps) => {
        const series = bumps.map(([at, width]) =>
          Array.from({ length: 30 }, (_, t) => Math.exp(-((t - at) ** 2) / width)),
        );
        const options = { objective: 'continuity' };
        expectClose(solve(series, options).cost, orderSeries(series, options).cost);
      },
      15,
    ));

  it('agrees with the plain DP on larger stacks and on mixes', () =>
    forAll(
      fc.tuple(problems({ least: 10, most: 12, signed: true }), fc.boolean()),
      ([{ series, options: chosen }, isMix]) => {
        const options = isMix ? { ...chosen, objective: { wiggle: 1, continuity: 1 } } : chosen;
        expectClose(solve(series, options).cost, orderSeries(series, options).cost);
      },
      25,
    ));
});

describe("orderSeries(series, { method: 'exact' })", () => {
  it('agrees with the DP alone, beyond the reach of auto', () =>
    forAll(
      fc.tuple(fc.integer({ min: 1, max: 999 }), costOptions),
      ([seed, chosen]) => {
        const series = walks(17, 12, seed);
        const options = { ...chosen, pin: { bottom: [seed % 17] } };
        const result = orderSeries(series, { ...options, method: 'exact', timeLimitMs: Infinity });
        expect(result).toMatchObject({ optimal: true, lowerBound: result.cost });
        expectClose(result.cost, byPrunedDp(series, options).cost);
      },
      6,
    ));

  it('agrees with branch and bound alone', () => {
    const series = walks(18, 12);
    expectClose(orderSeries(series, { method: 'exact' }).cost, byBranchAndBound(series).cost);
  });

  it('proves a stack too large for the DP', () => {
    expect(orderSeries(boxOffice(32), { method: 'exact', timeLimitMs: 100_000 }).optimal).toBe(
      true,
    );
  });

  it('returns its best order and a bound at the time limit, and reports progress', () => {
    const series = walks(70, 40);
    const reports = [];
    const result = orderSeries(series, {
      method: 'exact',
      timeLimitMs: 500,
      onProgress: (p) => reports.push(p),
    });
    expect(result.optimal).toBe(false);
    expect(result.lowerBound).toBeGreaterThan(0);
    expect(result.lowerBound).toBeLessThan(orderSeries(series).cost);
    expect(reports.length).toBeGreaterThan(0);
    for (const report of reports) {
      expectClose(report.cost, costByBorders(series, report.order));
      expectAtMost(report.lowerBound, result.lowerBound);
    }
  });
});

describe('onProgress', () => {
  it.each([
    ['no series', [], {}],
    ['a stack that auto proves', walks(5, 9), {}],
    ['a stack that needs a prover', boxOffice(20), {}],
    ['no time', walks(40, 30), { timeLimitMs: 0 }],
  ])('ends on the result for %s', (_, series, options) => {
    const onProgress = vi.fn();
    const result = orderSeries(series, { ...options, method: 'exact', onProgress });
    const { order, cost, lowerBound } = result;
    expect(onProgress.mock.lastCall[0]).toMatchObject({ order, cost, lowerBound });
  });
});

describe('the bound of branch and bound', () => {
  it('rises above that of the root, step by step, and stays below the optimum', () => {
    const series = walks(13, 20, 3);
    const options = { offset: 'normalize' };
    const bounds = new Set<number>();
    const { cost } = byWatchedSearch(series, options, (bound) => bounds.add(bound));
    const root = lowerBound(series, options);
    expect([...bounds].filter((bound) => bound > root + (cost - root) / 10).length).toBeGreaterThan(
      1,
    );
    expectAtMost(Math.max(...bounds), cost);
    expectClose(cost, byPrunedDp(series, options).cost);
  });
});

describe('lowerBound(series)', () => {
  it.each(['center', 'normalize'])('gains from the mirror symmetry of offset %j', (offset) => {
    const series = walks(10, 30).map((values) => values.map((value) => value + 1));
    // With no time, the bound is the simple one, which a symmetric relaxation could not pass.
    const simple = lowerBound(series, { offset, timeLimitMs: 0 });
    expect(lowerBound(series, { offset })).toBeGreaterThan(1.05 * simple);
    expectAtMost(lowerBound(series, { offset }), orderSeries(series, { offset }).cost);
  });

  it('is never above the optimum', () =>
    forAll(
      problems({ most: 11, signed: true }),
      ({ series, options }) => {
        expect(lowerBound(series, options)).toBeLessThanOrEqual(
          orderSeries(series, options).cost + 1e-12,
        );
      },
      300,
    ));

  it('is not lifted by rounding where weights differ by many magnitudes', () => {
    const tail = [
      [0, 0.1],
      [1e-40, 1e-40],
      [0.3, 0.7],
    ];
    const giant = [
      [13.966865232214332, 0.8579345701728016],
      [1e7, 1e7],
      [1e11, 1e11],
    ];
    for (const [series, objective] of [
      [tail, 'continuity'],
      [giant, 'wiggle'],
    ]) {
      expect(lowerBound(series, { objective })).toBeLessThanOrEqual(
        orderSeries(series, { objective }).cost,
      );
    }
  });

  it('settles where all series move in step, which is the hardest case for its steps', () => {
    const [shape] = walks(1, 30);
    const series = range(24).map((s) => shape.map((x) => 200 + 9 * s + x * (((s * 7) % 11) - 5)));
    expect(lowerBound(series)).toBeGreaterThan(0.75 * orderSeries(series).cost);
  });

  it('loses nothing to a huge constant series', () => {
    const series = walks(16, 20);
    const bound = lowerBound([...series, Array(20).fill(1e16)]);
    expectClose(bound, lowerBound(series), 0.01);
  });

  it('is never above the optimum of a streamgraph', () =>
    forAll(problems({ most: 5 }), ({ series, options: chosen }) => {
      const options = { ...chosen, offset: 'wiggle' };
      expectAtMost(
        lowerBound(series, options),
        orderSeries(series, { ...options, method: 'exact' }).cost,
      );
    }));

  it.each([1, 2])('comes close to the best order at p = %i', (p) => {
    const series = walks(30, 40);
    expect(lowerBound(series, { p })).toBeGreaterThan(0.75 * orderSeries(series, { p }).cost);
  });

  it('still bounds a stack too large to relax', () => {
    const series = walks(1100, 5);
    const bound = lowerBound(series);
    expect(bound).toBeGreaterThan(0);
    expect(bound).toBeLessThan(orderSeries(series, { method: 'upwardsOpt' }).cost);
  });
});
