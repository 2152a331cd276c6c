import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
// The built module, since it starts a worker from the file beside it.
import { exportMilp, solveMilp } from '../../dist/milp.js';
import { orderSeries } from '../../src/index.ts';
import { solveHere } from '../../src/milp/solve.ts';
import { boxOffice, expectAtMost, expectClose, forAll, problems, walks } from '../support/data.ts';
import { bruteForce, costByBorders, range } from '../support/oracle.ts';

const linear = fc.record({
  objective: fc.constantFrom('wiggle', 'wiggle', 'straightness'),
  weighted: fc.boolean(),
  offset: fc.constantFrom('zero', 'zero', 'normalize', 'center'),
});
const leastCost = (series, options) =>
  bruteForce(series.length, (order) => costByBorders(series, order, options), options.pin);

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
      30,
    ));

  it('is exported as a program whose optimum is the least cost and whose solution is its order', async () => {
    const highs = await loadHighs();
    await forAll(
      problems({ least: 5, signed: true, points: 5 }, linear),
      ({ series, options }) => {
        const text = exportMilp(series, { ...options, formulation });
        const factor = Number(text.match(/objective \* (.+)/)[1]);
        const { Status, ObjectiveValue } = highs.solve(text, {
          output_flag: false,
          mip_rel_gap: 0,
        });
        expect(Status).toBe('Optimal');
        expect(ObjectiveValue * factor).toBeCloseTo(leastCost(series, options), 2);
      },
      30,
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
