import { describe, expect, it } from 'vitest';
import { orderSeries, wiggleCost } from '../../src/index.ts';
import { expectClose, forAll, problems, walks } from '../support/data.ts';
import { bruteForce, costByBorders, range } from '../support/oracle.ts';

const mix = { wiggle: 1, straightness: 2, continuity: 0.5 };

describe('a mix of criteria', () => {
  it('is a weighted sum of the criteria, with weights that depend on no order', () => {
    const series = walks(6, 15);
    const orders = [range(6), range(6).reverse(), [2, 0, 4, 1, 5, 3]];
    const parts = orders.map((order) =>
      ['wiggle', 'continuity'].map((objective) => costByBorders(series, order, { objective })),
    );
    const mixed = orders.map((order) =>
      wiggleCost(series, order, { objective: { wiggle: 1, continuity: 3 } }),
    );
    // Two orders fix the two factors, and the third must agree.
    const [[a, b], [c, d], [e, f]] = parts;
    const first = (mixed[0] * d - mixed[1] * b) / (a * d - b * c);
    const second = (mixed[1] * a - mixed[0] * c) / (a * d - b * c);
    expectClose(mixed[2], first * e + second * f);
    expectClose(
      wiggleCost(series, orders[2], { objective: { wiggle: 2, continuity: 3 } }),
      2 * first * e + second * f,
    );
  });

  it('with one weight is that criterion', () => {
    const series = walks(8, 15);
    expect(orderSeries(series, { objective: { wiggle: 0, straightness: 4 } })).toEqual(
      orderSeries(series, { objective: 'straightness' }),
    );
  });

  it('is searched alike at every scale', () => {
    for (const seed of range(12)) {
      const series = walks(22, 6, seed + 1);
      const tenth = series.map((values) => values.map((value) => value * 0.1));
      expect(orderSeries(tenth, { objective: mix }).order).toEqual(
        orderSeries(series, { objective: mix }).order,
      );
    }
  });

  it('is minimised', () =>
    forAll(
      problems({ most: 5, signed: true }),
      ({ series, options: chosen }) => {
        const options = { ...chosen, objective: mix };
        const least = bruteForce(
          series.length,
          (order) => wiggleCost(series, order, options),
          options.pin,
        );
        expectClose(orderSeries(series, options).cost, least);
      },
      40,
    ));
});

describe.each(['straightness', 'continuity', mix])('the order for %j', (objective) => {
  it.each([1e-200, 0.001, 7, 1e200])('is the same for the data times %d', (factor) => {
    const series = walks(20, 25);
    const scaled = series.map((values) => values.map((value) => value * factor));
    expect(orderSeries(scaled, { objective }).order).toEqual(
      orderSeries(series, { objective }).order,
    );
  });
});
