import { expect, test } from 'vitest';
import { expectReordered, expectSameGeometry } from '../src/picture.ts';

const picture = (geometry, rest) => ({
  geometry: new Map(Object.entries(geometry)),
  identity: { a: 'red', b: 'blue' },
  legend: ['a', 'b'],
  ...rest,
});
const written = picture({ a: [1, NaN], b: [3, 4] });
const moved = { a: [3, NaN], b: [2, 4] };
const reordered = picture(moved, { identity: { a: 'blue', b: 'red' }, legend: ['b', 'a'] });

test('expectReordered accepts the reordered geometry with the written identity', () => {
  const actual = picture({ ...moved, b: [2 + 1e-9, 4] });
  expect(() => expectReordered({ actual, reordered, written })).not.toThrow();
});

test.each([
  ['the written geometry', written, /geometry/],
  ['a missing series', picture({ a: moved.a }), /geometry/],
  ['a further series', picture({ ...moved, c: [1, 1] }), /geometry/],
  ['a missing point', picture({ ...moved, b: [2] }), /geometry/],
  ['a gap in place of a point', picture({ ...moved, b: [2, NaN] }), /geometry/],
  ['swapped colours', picture(moved, { identity: reordered.identity }), /colours/],
  ['a reordered legend', picture(moved, { legend: reordered.legend }), /legend/],
  ['another tooltip', picture(moved, { tooltip: ['b', 'a'] }), /tooltip/],
])('expectReordered rejects %s', (_, actual, message) => {
  expect(() => expectReordered({ actual, reordered, written })).toThrow(message);
});

test('expectReordered rejects a case in which nothing is reordered', () => {
  expect(() => expectReordered({ actual: written, reordered: written, written })).toThrow(/differ/);
});

test('expectSameGeometry rejects two blank charts', () => {
  expect(() => expectSameGeometry(picture({ a: [NaN] }), picture({ a: [NaN] }))).toThrow(/draw/);
});
