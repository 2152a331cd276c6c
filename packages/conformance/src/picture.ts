import { expect } from 'vitest';

/** What a chart library really drew. */
export interface Picture {
  /** Each visible series' drawn numbers, by name. Any numbers will do; NaN marks a gap. */
  geometry: ReadonlyMap<string, readonly number[]>;
  /** What an order must not change, such as colours and series indices. Compared deeply. */
  identity: unknown;
  /** The legend's entries, as they read. */
  legend: readonly string[];
  /** The rows of a tooltip that lists the whole stack, if the library has one. */
  tooltip?: readonly string[];
}

const TOLERANCE = 1e-6;

/**
 * Checks that `actual` has the geometry of the chart whose series were physically `reordered`, and
 * everything else from the chart as `written`. Fails if those two look the same, as the check
 * would then pass without an adapter.
 */
export function expectReordered(
  { actual, reordered, written }: Record<'actual' | 'reordered' | 'written', Picture>,
  tolerance: number = TOLERANCE,
): void {
  expect(
    findDifference(reordered, written, tolerance),
    'the reordered chart must differ from the chart as written',
  ).toBeDefined();
  expectSamePicture(actual, { ...written, geometry: reordered.geometry }, tolerance);
}

/** Checks that two charts are alike in everything, as when a stack is left alone. */
export function expectSamePicture(
  actual: Picture,
  expected: Picture,
  tolerance: number = TOLERANCE,
): void {
  expectSameGeometry(actual, expected, tolerance);
  expect(actual.identity, 'colours and indices').toEqual(expected.identity);
  expect(actual.legend, 'legend').toEqual(expected.legend);
  expect(actual.tooltip, 'tooltip').toEqual(expected.tooltip);
}

/** Checks that two charts drew the same series in the same places. */
export function expectSameGeometry(
  actual: Picture,
  expected: Picture,
  tolerance: number = TOLERANCE,
): void {
  const drawn = [...expected.geometry.values()].some((numbers) => numbers.some(Number.isFinite));
  expect(drawn, 'the chart must draw something').toBe(true);
  expect(findDifference(actual, expected, tolerance), 'geometry').toBeUndefined();
}

function findDifference(actual: Picture, expected: Picture, tolerance: number): string | undefined {
  for (const name of new Set([...expected.geometry.keys(), ...actual.geometry.keys()])) {
    const found = actual.geometry.get(name);
    const wanted = expected.geometry.get(name);
    if (!found || !wanted) return `"${name}" is ${found ? 'drawn' : 'missing'}`;
    if (found.length !== wanted.length) {
      return `"${name}" has ${found.length} numbers, not ${wanted.length}`;
    }
    const at = found.findIndex(
      (value, i) => !Object.is(value, wanted[i]) && !(Math.abs(value - wanted[i]) <= tolerance),
    );
    if (at >= 0) return `"${name}" has ${found[at]} at ${at}, not ${wanted[at]}`;
  }
  return undefined;
}
