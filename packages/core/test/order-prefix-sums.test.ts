import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orderPrefixSums } from '../src/index.ts';
import { forAll } from './support/data.ts';
import { bruteForce, prefixSumCost, range, sum } from './support/oracle.ts';

function expectOptimal(numbers, options) {
  const { order, cost, optimal } = orderPrefixSums(numbers, options);
  expect(order.toSorted((a, b) => a - b)).toEqual(range(numbers.length));
  expect(cost).toBe(prefixSumCost(numbers, order));
  expect(cost).toBe(bruteForce(numbers.length, (other) => prefixSumCost(numbers, other)));
  expect(optimal).toBe(true);
}

const naturals = fc.array(fc.nat(20), { maxLength: 6 });
const signs = fc.constantFrom(1, -1);
// No heuristic proves anything, so `optimal` shows that sorting did the work.
const bySorting = { method: 'bestFirst' };

describe('orderPrefixSums(numbers)', () => {
  it('sorts numbers of one sign', () =>
    forAll(fc.tuple(naturals, signs), ([numbers, sign]) => {
      expectOptimal(
        numbers.map((number) => sign * number),
        bySorting,
      );
    }));

  it('uses Algorithm 1, or its mirror image, where one number cancels the rest', () =>
    forAll(fc.tuple(naturals, signs), ([numbers, sign]) => {
      expectOptimal(
        [...numbers, -sum(numbers)].map((number) => sign * number),
        bySorting,
      );
    }));

  it('solves any other small case', () =>
    forAll(fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 7 }), expectOptimal));

  it('takes far more numbers than orderSeries in the easy cases', () => {
    const numbers = range(100_000).map((i) => (i * 37) % 1001);
    expect(orderPrefixSums([...numbers, -sum(numbers)]).optimal).toBe(true);
  });

  it('names a bad number or option', () => {
    expect(() => orderPrefixSums([1, Infinity])).toThrow('numbers has Infinity at position 1');
    expect(() => orderPrefixSums([1], { p: 2 })).toThrow('unknown option "p"');
  });
});
