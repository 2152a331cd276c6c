import { describe, expect, it } from 'vitest';
import { orderSeries } from '../../src/index.ts';
import { expectAtMost, forAll, problems, tables, walks } from '../support/data.ts';
import { costByBorders, moved, range } from '../support/oracle.ts';

const cheapest = (orders, costOf) =>
  orders.reduce((best, order) => (costOf(order) < costOf(best) ? order : best));

describe("orderSeries(series, { method: 'upwardsOpt' })", () => {
  it('is never worse than the input order', () =>
    forAll(problems({ most: 10, signed: true }), ({ series, options: { pin, ...options } }) => {
      const { cost, inputCost } = orderSeries(series, { ...options, method: 'upwardsOpt' });
      expect(cost).toBeLessThanOrEqual(inputCost);
    }));

  it('leaves no reinsertion that gains at threshold 0, and then keeps that order', () =>
    forAll(problems({ most: 8, signed: true }), ({ series, options: { pin, ...chosen } }) => {
      const options = { ...chosen, method: 'upwardsOpt', threshold: 0 };
      const { order, cost } = orderSeries(series, options);
      for (const from of order.keys()) {
        for (const to of order.keys())
          expectAtMost(cost, costByBorders(series, moved(order, from, to), options));
      }
      expect(
        orderSeries(
          order.map((s) => series[s]),
          options,
        ).order,
      ).toEqual(range(order.length));
    }));

  it('makes one pass, bottom first, at threshold 1', () => {
    const series = walks(12, 10).map((values) => values.map((value) => value + 1));
    let expected = range(12);
    for (const layer of range(12)) {
      const options = range(12).map((to) => moved(expected, expected.indexOf(layer), to));
      expected = cheapest(options, (order) => costByBorders(series, order));
    }
    expect(orderSeries(series, { method: 'upwardsOpt', threshold: 1 }).order).toEqual(expected);
  });

  it('keeps the input order of series that never overlap', () => {
    const series = range(6).map((s) => range(18).map((t) => (t === 3 * s + 1 ? 7 - s : 0)));
    expect(orderSeries(series, { method: 'upwardsOpt' }).order).toEqual(range(6));
  });
});

describe("orderSeries(series, { method: 'bestFirst' })", () => {
  it('always adds the layer that costs least there', () =>
    forAll(tables({ most: 8 }), (series) => {
      const options = { weighted: false };
      const { order } = orderSeries(series, { ...options, method: 'bestFirst' });
      for (const k of order.keys()) {
        const costWith = (layer) => costByBorders(series, [...order.slice(0, k), layer], options);
        for (const other of order.slice(k)) expectAtMost(costWith(order[k]), costWith(other));
      }
    }));
});

describe("orderSeries(series, { method: 'twoOpt' })", () => {
  it('improves on bestFirst until no swap of neighbours gains', () =>
    forAll(tables({ most: 10, signed: true }), (series) => {
      const { order, cost } = orderSeries(series, { method: 'twoOpt' });
      expectAtMost(cost, orderSeries(series, { method: 'bestFirst' }).cost);
      for (const k of range(order.length - 1))
        expectAtMost(cost, costByBorders(series, moved(order, k, k + 1)));
    }));
});
