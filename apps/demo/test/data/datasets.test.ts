import { pairs, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { orderSeries } from 'wiggle-core';
import { readRecords } from '../../datasets/source.ts';
import { builtIn, CATALOG } from '../../src/data/catalog.ts';
import { colorDistance, DISTINCT, withGroupColors } from '../../src/data/colors.ts';
import { valuesOf } from '../../src/data/traits.ts';

test('the catalogue keeps the ids that saved links use', () => {
  expect(CATALOG.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['jobs', 'unemployment', 'films', 'birdstrikes', 'receipts']),
  );
});

test('the unemployment set adds up to its source', () => {
  const records = readRecords('unemployment-across-industries.json');
  expect(sum(valuesOf(builtIn('unemployment')).flat())).toBe(sum(records, ({ count }) => count));
});

test.each(CATALOG)(
  '$id is credited, and has a value for each series and point',
  ({ credit, labels, series }) => {
    expect(credit.url).toMatch(/^https?:/);
    expect(new Set(series.map(({ name }) => name)).size).toBe(series.length);
    for (const { values } of series)
      expect(values.filter((value) => value >= 0)).toHaveLength(labels.length);
  },
);

test.each(CATALOG)('$id has distinct neighbours, before and after', (dataset) => {
  const { series } = dataset;
  for (const order of [
    series,
    orderSeries(valuesOf(dataset), { x: dataset.x }).order.map((s) => series[s]),
  ]) {
    for (const [a, b] of pairs(order))
      expect(colorDistance(a.color, b.color)).toBeGreaterThan(DISTINCT / 2);
  }
});

test.each(CATALOG)(
  '$id repeats no colour, which would make the adapters order it differently',
  (dataset) => {
    for (const { series } of [dataset, withGroupColors(dataset)]) {
      expect(new Set(series.map(({ color }) => color)).size).toBe(series.length);
    }
  },
);

test('the census that is missing leaves a gap of its own length', () => {
  expect(builtIn('jobs').x.slice(2, 6)).toEqual([1870, 1880, 1900, 1910]);
});
