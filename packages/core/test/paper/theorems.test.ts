import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orderPrefixSums, orderSeries } from '../../src/index.ts';
import { solveHere } from '../../src/milp/solve.ts';
import { forAll } from '../support/data.ts';
import { bruteForce, permutations, prefixSumCost, range, sum } from '../support/oracle.ts';
import { byBranchAndBound, byPrunedDp } from '../support/solvers.ts';
import {
  againstBestFirst,
  asTwoPoints,
  asWeighted,
  fromGraph,
  fromMatching,
  fromPartition,
} from './constructions.ts';

const weighted = false;
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const matchings = list(list(fc.integer({ min: 1, max: 6 }), 3), 3).filter((sets) => {
  const b = sum(sets.flat()) / 3;
  return Number.isInteger(b) && sets.flat().every((value) => value < b);
});
function hasMatching([X, Y, Z]) {
  const b = sum([...X, ...Y, ...Z]) / 3;
  return [...permutations(Y)].some((ys) =>
    [...permutations(Z)].some((zs) => X.every((x, i) => x + ys[i] + zs[i] === b)),
  );
}

const partitions = (m) =>
  fc
    .uniqueArray(fc.integer({ min: 1, max: 12 }), { minLength: 2 * m, maxLength: 2 * m })
    .filter((values) => sum(values) % 4 === 0 && Math.max(...values) < sum(values) / 2)
    .map((values) => range(m).map((i) => values.slice(2 * i, 2 * i + 2)));
const hasPartition = (pairs) =>
  range(2 ** pairs.length).some(
    (bits) => 2 * sum(pairs.map((pair, i) => pair[(bits >> i) & 1])) === sum(pairs.flat()),
  );

/** Checks that the bound is hit on yes-instances and missed on no-instances, and that both came up. */
async function expectToDecide(instances, isYes, construct, leastCost, runs) {
  const answers = new Set();
  await forAll(
    instances,
    async (instance) => {
      const { numbers, bound } = construct(instance);
      const cost = await leastCost(numbers);
      answers.add(isYes(instance));
      if (isYes(instance)) expect(cost).toBe(bound);
      else expect(cost).toBeGreaterThan(bound);
    },
    runs,
  );
  expect(answers.size).toBe(2);
}

describe.each([
  ['exact', (series, options) => orderSeries(series, { ...options, method: 'exact' }), 25],
  ['the pruned DP', byPrunedDp, 25],
  ['branch and bound', byBranchAndBound, 12],
  [
    'the MILP',
    (series, options) => solveHere({ series, options: { ...options, timeLimitMs: Infinity } }),
    5,
  ],
])('%s', (name, solve, runs) => {
  async function leastCost(numbers) {
    const { cost, optimal } = await solve(asTwoPoints(numbers), { weighted });
    expect(optimal).toBe(true);
    return cost;
  }

  it('decides numerical 3-dimensional matching (Theorem 3.7)', () =>
    expectToDecide(matchings, hasMatching, (sets) => fromMatching(...sets), leastCost, runs));

  it('decides one-in-two partition (Theorem 3.10)', () =>
    expectToDecide(
      partitions(runs > 20 ? 3 : 2),
      hasPartition,
      fromPartition,
      leastCost,
      2 * runs,
    ));

  it('finds minimum linear arrangements (Theorem 4.2)', async () => {
    const scramble = (v) => (3 * v) % 7;
    const path = range(6).map((v) => [v, v + 1]);
    const graphs = [
      [path, 6],
      [[...path, [0, 6]], 12],
      [range(6).map((v) => [v, 6]), 2 * (1 + 2 + 3)],
    ];
    for (const [edges, length] of graphs) {
      const stack = fromGraph(
        7,
        edges.map((edge) => edge.map(scramble)),
      );
      const { M, series } = asWeighted(stack);
      for (const p of name === 'the MILP' ? [1] : [1, 2, 3]) {
        expect(await solve(stack, { weighted, p })).toMatchObject({ cost: length, optimal: true });
        expect(await solve(series, { p })).toMatchObject({ cost: 4 * M * length, optimal: true });
      }
    }
  });
});

describe('the construction of Theorem 3.10', () => {
  it('holds by brute force', () =>
    expectToDecide(
      partitions(2),
      hasPartition,
      fromPartition,
      (numbers) => bruteForce(7, (order) => prefixSumCost(numbers, order)),
      20,
    ));
});

describe('BestFirst (Theorem 4.5)', () => {
  it.each([
    [4, 1.68],
    [8, 2.98],
  ])('is worse than the good order at m = %i by the factor %d', (m, ratio) => {
    const numbers = againstBestFirst(m);
    const good = prefixSumCost(numbers, range(numbers.length));
    expect(orderPrefixSums(numbers, { method: 'bestFirst' }).cost / good).toBeCloseTo(ratio, 2);
    const series = numbers.map((s) => [m * m - s / 2, m * m + s / 2]);
    const { cost, inputCost } = orderSeries(series, { method: 'bestFirst' });
    expect(cost / inputCost).toBeCloseTo(ratio, 2);
  });
});
