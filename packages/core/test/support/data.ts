import fc from 'fast-check';
import { expect } from 'vitest';
import { range } from './oracle.ts';

/** Checks a property on seeded inputs. */
export const forAll = (arbitrary, check, numRuns = 100) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (input) => void (await check(input))),
    { seed: 2025, numRuns },
  );

export function expectClose(actual, expected, tolerance = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.abs(expected) + 1e-12,
  );
}

export function expectAtMost(actual, limit) {
  expect(actual).toBeLessThanOrEqual(limit * (1 + 1e-9) + 1e-12);
}

/** Small tables with many ties and zeros. */
export function tables({ least = 1, most = 6, points = 6, signed = false } = {}) {
  const value = fc.oneof(
    fc.constant(0),
    fc.integer({ min: signed ? -4 : 0, max: 4 }),
    fc.integer({ min: signed ? -9999 : 0, max: 9999 }).map((cents) => cents / 100),
  );
  return fc.integer({ min: 2, max: points }).chain((length) =>
    fc.array(fc.array(value, { minLength: length, maxLength: length }), {
      minLength: least,
      maxLength: most,
      size: 'max',
    }),
  );
}

export const orders = (count) => fc.shuffledSubarray(range(count), { minLength: count });

export const pins = (count) =>
  fc
    .tuple(orders(count), fc.nat(2), fc.nat(2))
    .map(([order, a, b]) => ({ bottom: order.slice(0, a), top: order.slice(a, a + b) }));

export const costOptions = fc.record({
  objective: fc.constantFrom('wiggle', 'wiggle', 'straightness', 'continuity'),
  p: fc.constantFrom(1, 1, 2, 3),
  weighted: fc.boolean(),
  offset: fc.constantFrom('zero', 'zero', 'normalize', 'center'),
});

/** A table with options and pins for it. */
export const problems = (shape, options = costOptions) =>
  tables(shape).chain((series) =>
    fc
      .tuple(options, pins(series.length))
      .map(([chosen, pin]) => ({ series, options: { ...chosen, pin } })),
  );

/** Random walks of very different sizes, each alive for a part of the time. */
export function walks(count, points, seed = 1) {
  let state = seed * 7919;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return range(count).map(() => {
    const size = 1 / (random() + 0.05);
    const [start, end] = [random() * points * 0.6 - points * 0.3, points * (0.7 + random() * 0.6)];
    let level = random() * 10;
    return range(points).map((t) => {
      level = Math.abs(level + random() * 4 - 2);
      return t < start || t > end ? 0 : level * size;
    });
  });
}

/** Like films' takings: short runs that fade, from thousands to hundreds of millions. */
export const boxOffice = (count) =>
  range(count).map((s) =>
    range(30).map((week) => {
      const age = week - ((s * 7) % 24);
      const opening = 10 ** (3 + ((s * 5) % 11) / 2);
      return age >= 0 && age < 8 ? Math.round(opening * (0.4 + s / 100) ** age) : 0;
    }),
  );

/** Series of tenths, whose changes often all but cancel, beside some of very different magnitudes. */
export function wideTables({ least = 3, most = 5 } = {}) {
  return fc.integer({ min: 2, max: 4 }).chain((length) => {
    const tenths = fc.integer({ min: 0, max: 24 }).map((value) => 5 + value / 10);
    const small = fc.array(tenths, { minLength: length, maxLength: length });
    const factor = fc.constantFrom(1e4, 1e6, 1e8, 1e10, 2e14, 3e16, 1e30, 1e60);
    const odd = fc.oneof(
      { weight: 3, arbitrary: factor.map((level) => Array(length).fill(level)) },
      fc.tuple(small, factor).map(([values, level]) => values.map((value) => value + level)),
      fc.tuple(small, factor).map(([values, by]) => values.map((value) => value * Math.sqrt(by))),
      small.map((values) => values.map((value) => value * 1e-9)),
    );
    const series = fc.oneof({ weight: 3, arbitrary: small }, { weight: 2, arbitrary: odd });
    return fc.array(series, { minLength: least, maxLength: most, size: 'max' });
  });
}
