import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wiggleCost } from '../src/index.ts';
import { costOptions, expectClose, forAll, orders, tables, walks } from './support/data.ts';
import { costByBorders, range } from './support/oracle.ts';

const stacks = (shape) =>
  tables(shape).chain((series) => fc.tuple(fc.constant(series), orders(series.length)));

describe('wiggleCost(series, order)', () => {
  it('gives the figures of a stack worked by hand', () => {
    const series = [
      [1, 3],
      [4, 1],
    ];
    // The borders move by 2 and −1, between thicknesses (1, 3, 4, 1) and (4, 1, 0, 0).
    expect(wiggleCost(series, [0, 1])).toBe((9 / 4) * 2 + 5 / 4);
    expect(wiggleCost(series, [0, 1], { weighted: false })).toBe(3);
    expect(wiggleCost(series, [1, 0], { weighted: false, p: 2 })).toBe(10);
  });

  it.each([1, 2, 3, 7])('equals Problems 1 and 2 at p = %i', (p) =>
    forAll(fc.tuple(stacks(), fc.boolean()), ([[series, order], weighted]) => {
      expectClose(
        wiggleCost(series, order, { p, weighted }),
        costByBorders(series, order, { p, weighted }),
      );
    }),
  );

  it('equals the sum over borders for every criterion and offset, with negative values', () =>
    forAll(
      fc.tuple(stacks({ signed: true }), costOptions),
      ([[series, order], options]) => {
        expectClose(wiggleCost(series, order, options), costByBorders(series, order, options));
      },
      500,
    ));

  it('takes uneven spacing into account', () =>
    forAll(fc.tuple(stacks(), costOptions), ([[series, order], chosen]) => {
      const options = { ...chosen, x: series[0].map((_, t) => 1e12 + 1000 * t * t) };
      expectClose(wiggleCost(series, order, options), costByBorders(series, order, options));
    }));

  it.each([63, 64, 65, 128, 129, 130, 300])('is right on series of %i points', (points) => {
    const series = walks(5, points);
    expectClose(wiggleCost(series, range(5)), costByBorders(series, range(5)));
  });

  it('counts null, undefined and NaN as 0, and takes typed arrays', () => {
    const gaps = [[null, 2, undefined], Float32Array.of(1, Number.NaN, 3)];
    expect(wiggleCost(gaps, Uint8Array.of(0, 1))).toBe(
      wiggleCost(
        [
          [0, 2, 0],
          [1, 0, 3],
        ],
        [0, 1],
      ),
    );
  });

  it('stays exact at a high p where the result is in range', () => {
    expect(
      wiggleCost(
        [
          [500, 501],
          [500, 499],
        ],
        [0, 1],
        { weighted: false, p: 2000 },
      ),
    ).toBe(1);
  });

  it('does not overflow on the way to a result that is in range', () => {
    const series = range(8).map((s) => [0, (3 + s) / 100]);
    expectClose(
      wiggleCost(series, range(8), { p: 400 }) / costByBorders(series, range(8), { p: 400 }),
      1,
    );
  });

  it('says so if p is too high for the spacing', () => {
    expect(() => wiggleCost([[1, 2, 3]], [0], { x: [0, 1e-6, 1], p: 60 })).toThrow('use a lower p');
  });

  it.each([
    [[0], 'order lists 1 of the 2 series'],
    [[0, 0], 'order holds series 0 twice'],
    [[0, 2], 'order holds 2, no index of the 2 series'],
    ['01', 'order must be an array, not "01"'],
  ])('rejects the order %j', (order, message) => {
    expect(() => wiggleCost([[1], [2]], order)).toThrow(message);
  });
});
