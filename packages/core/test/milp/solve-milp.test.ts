import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it, vi } from 'vitest';
// The built module, since it starts a worker from the file beside it.
import { exportMilp, solveMilp } from '../../dist/milp.js';
import { orderSeries } from '../../src/index.ts';
import { solveHere } from '../../src/milp/solve.ts';
import {
  boxOffice,
  expectAtMost,
  expectClose,
  forAll,
  problems,
  walks,
  wideTables,
} from '../support/data.ts';
import { bruteForce, costByBorders, range } from '../support/oracle.ts';
import { exactCost } from '../support/rational.ts';
import { obeyingOrders, obeys, ruledProblems } from '../support/rules.ts';

// A worker loads HiGHS once. These tests solve many programs in one thread, so they share a copy.
vi.mock('../../src/milp/load-highs.ts', async (importOriginal) => {
  const original = await importOriginal();
  const highs = await original.loadHighs();
  return { ...original, loadHighs: async () => highs };
});

const highs = await loadHighs();

const linear = fc.record({
  objective: fc.constantFrom('wiggle', 'wiggle', 'straightness'),
  weighted: fc.boolean(),
  offset: fc.constantFrom('zero', 'zero', 'normalize', 'center'),
});
const leastCost = (series, options) =>
  bruteForce(series.length, (order) => costByBorders(series, order, options), options.pin);

const leastUnderRules = (series, options) =>
  Math.min(
    ...obeyingOrders(series.length, options).map((order) => costByBorders(series, order, options)),
  );

/** The cost that an exported program's optimum stands for. */
function optimumOf(text) {
  const { Status, ObjectiveValue } = highs.solve(text, { output_flag: false, mip_rel_gap: 0 });
  expect(Status).toBe('Optimal');
  return ObjectiveValue * Number(text.match(/objective \* (.+)/)[1]);
}

const films = boxOffice(18);

describe.each(['tight', 'paper'])('the %s formulation', (formulation) => {
  it('proves what brute force finds, ties and zeros included', () =>
    forAll(
      problems({ signed: true, points: 5 }, linear),
      async ({ series, options }) => {
        const { cost, optimal } = await solveHere({ series, options, formulation });
        expectClose(cost, leastCost(series, options));
        expect(optimal).toBe(true);
      },
      15,
    ));

  it('proves the best order that obeys random rules', () =>
    forAll(
      ruledProblems({ least: 3, signed: true, points: 4 }, linear),
      async ({ series, options }) => {
        const { order, cost, optimal } = await solveHere({ series, options, formulation });
        expect([obeys(order, options), optimal]).toEqual([true, true]);
        expectClose(cost, leastUnderRules(series, options));
      },
      25,
    ));

  it('is exported with its rules', async () => {
    await forAll(
      ruledProblems({ least: 5, signed: true, points: 4 }, linear),
      ({ series, options }) => {
        const optimum = optimumOf(exportMilp(series, { ...options, formulation }));
        expect(optimum).toBeCloseTo(leastUnderRules(series, options), 2);
      },
      25,
    );
  });

  it.each([1e5, 1e9, 1e13])('sees small changes on a level of %d', async (level) => {
    const series = walks(5, 4).map((values) => values.map((value) => Math.round(value) + level));
    for (const options of [{ weighted: false }, {}, { offset: 'center' }]) {
      const { cost } = orderSeries(series, options);
      const text = exportMilp(series, { ...options, formulation });
      expectClose(optimumOf(text), cost, 1e-6);
      expect(await solveHere({ series, options, formulation })).toMatchObject({ optimal: true });
    }
  });

  it('proves nothing false where magnitudes lie far apart', () =>
    forAll(
      fc.tuple(wideTables({ most: 4 }), linear),
      async ([series, options]) => {
        const least = bruteForce(series.length, (order) => exactCost(series, order, options));
        const onProgress = (report) => expectAtMost(report.lowerBound / least || 0, 1);
        const result = await solveHere({
          series,
          options: { ...options, onProgress },
          formulation,
        });
        expect(result.lowerBound).toBeLessThanOrEqual(least * (1 + 1e-9));
      },
      25,
    ));

  it('is exported as a program whose optimum is the least cost and whose solution is its order', async () => {
    await forAll(
      problems({ least: 5, signed: true, points: 5 }, linear),
      ({ series, options }) => {
        const text = exportMilp(series, { ...options, formulation });
        expect(optimumOf(text)).toBeCloseTo(leastCost(series, options), 2);
      },
      15,
    );
    const series = walks(5, 6).map((values) => values.map((value) => value + 1));
    const { Columns } = highs.solve(exportMilp(series, { formulation }), {
      output_flag: false,
      mip_rel_gap: 0,
    });
    const order = range(5).sort((f, g) =>
      f < g ? 0.5 - Columns[`x_${f}_${g}`].Primal : Columns[`x_${g}_${f}`].Primal - 0.5,
    );
    expectClose(costByBorders(series, order), leastCost(series, {}));
  });
});

describe('solveMilp(series)', () => {
  it('does not build a program that is too large for its time', async () => {
    const onProgress = vi.fn();
    const options = { timeLimitMs: 2000, onProgress };
    const before = process.memoryUsage().heapUsed;
    const { optimal, lowerBound } = await solveHere({ series: walks(100, 900), options });
    expect(optimal).toBe(false);
    expect(lowerBound).toBeGreaterThan(0);
    expect(onProgress).toHaveBeenCalled();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(50e6);
  });

  it('proves the optimum where costs reach 1e16', async () => {
    const result = await solveMilp(films, { timeLimitMs: Infinity });
    expect(result.cost).toBeGreaterThan(1e15);
    expect(result.optimal).toBe(true);
    expectClose(result.cost, orderSeries(films, { method: 'exact' }).cost);
    expectClose(result.cost, costByBorders(films, result.order));
  });

  it('returns its best order and a bound at the time limit', async () => {
    const series = walks(30, 30);
    const { cost, optimal, lowerBound } = await solveMilp(series, { timeLimitMs: 1000 });
    expect(optimal).toBe(false);
    expectAtMost(cost, orderSeries(series, { method: 'upwardsOpt' }).cost);
    expect(lowerBound).toBeGreaterThan(0);
    expect(lowerBound).toBeLessThan(cost);
  });

  it('reports progress, and can be cancelled from a timer', async () => {
    const series = walks(30, 30);
    const controller = new AbortController();
    const reports = [];
    const onProgress = (progress) => {
      reports.push(progress);
      setTimeout(() => controller.abort(), 50);
    };
    const solving = solveMilp(series, {
      timeLimitMs: Infinity,
      signal: controller.signal,
      onProgress,
    });
    await expect(solving).rejects.toMatchObject({ name: 'AbortError' });
    expectClose(reports[0].cost, costByBorders(series, reports[0].order));
    expect(reports[0].lowerBound).toBeLessThan(reports[0].cost);
  });

  it('takes no series, and gaps', async () => {
    expect(await solveMilp([])).toMatchObject({ order: [], optimal: true });
    expect(
      await solveMilp([
        [null, 9, undefined],
        [2, 2, 2],
      ]),
    ).toMatchObject({ order: [1, 0], optimal: true });
  });

  it.each([
    [{ p: 2 }, 'the MILP needs p = 1, not p = 2; use method "exact"'],
    [{ objective: 'continuity' }, 'continuity has p = 2'],
    [{ offset: 'wiggle' }, 'needs a fixed baseline'],
    [{ formulation: 'loose' }, 'formulation must be one of "tight", "paper"'],
    [{ signal: AbortSignal.abort(new Error('too late')) }, 'too late'],
  ])('rejects %j', async (options, message) => {
    await expect(solveMilp(films, options)).rejects.toThrow(message);
  });

  it('refuses a program that would not fit', async () => {
    await expect(solveMilp(walks(151, 3))).rejects.toThrow('takes at most 150 series');
  });
});
