import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lowerBound, wiggleCost } from '../../src/index.ts';
import { expectAtMost, expectClose, forAll, orders, tables } from '../support/data.ts';
import { prefixSumCost, range, sum } from '../support/oracle.ts';
import { asTwoPoints, asWeighted, fromGraph } from './constructions.ts';

const withOrder = (lists) =>
  lists.chain((list) => fc.tuple(fc.constant(list), orders(list.length)));
const numbers = withOrder(
  fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 12 }),
);
const exponents = fc.integer({ min: 1, max: 4 });
const weighted = false;

describe("the paper's lemmas", () => {
  it('2.1: absolute prefix sums are the wiggle of two time points', () =>
    forAll(numbers, ([list, order]) => {
      expect(wiggleCost(asTwoPoints(list), order, { weighted })).toBe(prefixSumCost(list, order));
    }));

  it('2.2: the wiggle of a balanced stack is a weighted wiggle, up to the factor 4M', () => {
    const balance = (series) => [
      ...series,
      series[0].map((_, t) => 1000 - sum(series.map((f) => f[t]))),
    ];
    return forAll(
      fc.tuple(withOrder(tables().map(balance)), exponents),
      ([[balanced, order], p]) => {
        const { M, series } = asWeighted(balanced);
        expect(series[0]).toHaveLength(4 * (balanced[0].length - 1) + 1);
        const expected = 4 * M * wiggleCost(balanced, order, { weighted, p });
        expect(Math.abs(wiggleCost(series, order, { p }) - expected)).toBeLessThanOrEqual(
          1e-9 * (expected + 1),
        );
      },
    );
  });

  it('3.1: no order costs less than half the absolute sum, and lowerBound is no weaker', () =>
    forAll(numbers, ([list, order]) => {
      const bound = lowerBound(asTwoPoints(list), { weighted });
      expectAtMost(sum(list.map(Math.abs)) / 2, bound);
      expectAtMost(bound, prefixSumCost(list, order));
    }));

  it("4.1: the wiggle of a graph's stack is the length of its linear arrangement, at any p", () => {
    const edges = fc.array(fc.subarray(range(7), { minLength: 2, maxLength: 2 }), { minLength: 1 });
    return forAll(fc.tuple(edges, orders(7), exponents), ([graph, order, p]) => {
      const length = sum(graph.map(([a, b]) => Math.abs(order.indexOf(a) - order.indexOf(b))));
      expectClose(wiggleCost(fromGraph(7, graph), order, { weighted, p }), length);
    });
  });
});
