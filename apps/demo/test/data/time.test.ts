import { expect, test } from 'vitest';
import { coarsen, pickTicks } from '../../src/data/time.ts';

test('pickTicks labels both ends, and no point that crowds another', () => {
  const x = [1800, 1801, 1900, 1901, 1950, 1999, 2000];
  expect(pickTicks(x.map(String), x, 400).map((t) => x[t])).toEqual([1800, 1900, 1950, 2000]);
});

test('coarsen drops a day or month that is always the first', () => {
  expect(coarsen(['2020-01-01', '2020-02-01'])).toEqual(['2020-01', '2020-02']);
  expect(coarsen(['2020-01-01', '2021-01-01'])).toEqual(['2020', '2021']);
  expect(coarsen(['2020-01-01', '2020-01-02'])).toEqual(['2020-01-01', '2020-01-02']);
});
