import { csvParse } from 'd3-dsv';
import { expect, test } from 'vitest';
import { orderCsv } from '../../src/export/csv.ts';

const namesIn = (order) => csvParse(orderCsv(order).slice(1)).map(({ series }) => series);

test('orderCsv ranks from 1, with the byte-order mark that Excel needs', () => {
  expect(orderCsv(['Zürich', 'Bern'])).toBe('\ufeffseries,rank\r\nZürich,1\r\nBern,2\r\n');
});

test('orderCsv keeps names with commas, quotation marks and line breaks whole', () => {
  const names = ['a, b', 'the "best"', 'two\nlines', 'x-ray'];
  expect(namesIn(names)).toEqual(names);
});

test('orderCsv turns formulas into text', () => {
  const formulas = ['=1+1', '+1', '-A1', '@SUM(A1)', ' =1', '=1\n+2', '\tx'];
  expect(namesIn(formulas)).toEqual(formulas.map((formula) => `'${formula}`));
});
