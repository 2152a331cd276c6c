import { checkIndices, describe, isList } from './check.ts';

/** Returns a copy of `order`, which must list each of `count` series once. */
export function readOrder(order: ArrayLike<number>, count: number): number[] {
  if (!isList(order)) throw new TypeError(`order must be an array, not ${describe(order)}`);
  const indices = Array.from(order);
  checkIndices('order', indices, count);
  if (indices.length !== count) {
    throw new RangeError(`order lists ${indices.length} of the ${count} series`);
  }
  return indices;
}
