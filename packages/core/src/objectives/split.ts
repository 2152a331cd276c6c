import type { Table } from '../input/table.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Layout } from '../kernel/layout.ts';
import { power } from '../kernel/power.ts';
import type { Offset } from '../types.ts';
import { heightsOf } from './heights.ts';

// For ill-conditioned data, each slope is split into parts, like the digits of a number. Each part
// lies on a grid of its own, so all its sums are exact. A row of the model then holds one run of
// columns per part. Solvers add those up like any others, and only a layer's cost joins them.

/** What a series' thickness gains in each step, in parts from the coarsest to the finest. */
export type SplitRise = Float64Array[];

/** Heights are worked on as integers, in units of 2 to the minus this. */
const FRACTION_BITS = 1000;

/** Of a double's 53 bits, this leaves enough to take second differences, add a baseline and halve it. */
const PART_BITS = 47;

/** The parts that suffice where the slopes are as large as the heights. Smaller ones need more. */
const MIN_PARTS = 2;

const absolute = (x: bigint): bigint => (x < 0n ? -x : x);
const toInteger = (height: number): bigint => BigInt(Math.round(height * 2 ** FRACTION_BITS));
const toDouble = (x: bigint): number => Number(x) * 2 ** -FRACTION_BITS;

/** The rises of every series on each of the sides, in the units of `heightsOf`. */
export function splitRises(table: Table, sides: number[], offset?: Offset): SplitRise[][] {
  const rises = exactHeights(table, sides, offset).map((row) =>
    row.slice(1).map((height, j) => height - row[j]),
  );
  const bits = columnSums(rises)
    .reduce((all, sum) => all | sum, 0n)
    .toString(2).length;
  const length = MIN_PARTS + Math.max(Math.round((FRACTION_BITS - bits) / PART_BITS), 0);
  const gridOf = (part: number): bigint => 1n << BigInt(Math.max(bits - PART_BITS * part, 0));
  const split = rises.map((row) =>
    Array.from({ length }, (_, part) => {
      const [coarser, own] = [gridOf(part), gridOf(part + 1)];
      return Float64Array.from(row, (rise) => toDouble((rise % coarser) - (rise % own)));
    }),
  );
  return sides.map(() => split.splice(0, table.series.length));
}

function exactHeights(table: Table, sides: number[], offset?: Offset): bigint[][] {
  const heights = heightsOf(table);
  const rows = sides.flatMap((side) =>
    table.series.map((_, s) => Array.from(heights.of(s, side), toInteger)),
  );
  if (offset !== 'normalize') return rows;
  const totals = columnSums(rows);
  return rows.map((row) => row.map((h, t) => h && (h << BigInt(FRACTION_BITS)) / totals[t]));
}

function columnSums(rows: bigint[][]): bigint[] {
  return rows[0].map((_, j) => rows.reduce((sum, row) => sum + absolute(row[j]), 0n));
}

/** A slope in one piece. `at` is the index of its first part, and the others follow `width` apart. */
export function joinParts(
  doubles: Float64Array,
  at: number,
  width: number,
  stride: number,
): number {
  let sum = 0;
  for (let part = 0; part < stride; part += width) sum += doubles[at + part];
  return sum;
}

/** The kernel's `cost` for split slopes. */
export function splitCost(doubles: Float64Array, layout: Layout, width: number): Kernel['cost'] {
  const { stride, weights, squaredFrom, p } = layout;
  return (layer, border) => {
    const row = layer * stride;
    let total = 0;
    for (let j = 0; j < width; j++) {
      if (doubles[weights + row + j] === 0) continue;
      let low = 0;
      let high = 0;
      for (let part = j; part < stride; part += width) {
        low += doubles[border + part];
        high += doubles[border + part] + doubles[row + part];
      }
      const exponent = j < squaredFrom ? p : 2;
      total += doubles[weights + row + j] * (power(low, exponent) + power(high, exponent));
    }
    return total;
  };
}
