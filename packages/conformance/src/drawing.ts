import { expect } from 'vitest';
import type { Drawing, DrawnBand } from './driver.ts';

/** A share of the axis that is about a pixel, to which a library may round. */
const PIXEL = 0.004;

export function bandOf({ bands }: Drawing, name: string): DrawnBand {
  const band = bands.get(name);
  if (!band) throw new Error(`"${name}" is not drawn`);
  return band;
}

/** Checks two lists of heights for equality within a pixel of the drawing's axis. */
export function expectHeights(
  { axis: [min, max] }: Drawing,
  actual: readonly number[],
  expected: readonly number[],
  what: string,
): void {
  const isClose = (height: number, t: number): boolean =>
    Math.abs(height - expected[t]) <= PIXEL * (max - min);
  expect(
    actual.map((height, t) => (isClose(height, t) ? expected[t] : height)),
    what,
  ).toEqual(expected);
}

/** How much of a band lies within the axis, at each point. */
export function visibleThickness(drawing: Drawing, name: string): number[] {
  const [min, max] = drawing.axis;
  const clamp = (height: number): number => Math.min(Math.max(height, min), max);
  const { start, end } = bandOf(drawing, name);
  return end.map((height, t) => Math.abs(clamp(height) - clamp(start[t])) || 0);
}

/** The pairs of bands of one colour that touch, of which none may be thin. */
export function touchingAlike({ bands, axis: [min, max] }: Drawing): string[] {
  return [...bands].flatMap(([lower, below]) =>
    [...bands]
      .filter(([, above]) => above !== below && above.color === below.color)
      .filter(([, above]) => Math.abs(above.start[0] - below.end[0]) <= PIXEL * (max - min))
      .map(([upper]) => `${lower} ${upper}`),
  );
}
