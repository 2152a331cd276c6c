import { clamp, type Pairs } from './pairs.ts';

/** For layers f < g < h: their three pairs, and the multiplier on |z(f,g) + z(g,h) − z(f,h)| ≤ 1. */
export interface Triangle {
  fg: number;
  gh: number;
  fh: number;
  multiplier: number;
}

/** More would make an iteration slow, and the rest can be found later. */
const MAX_TRIANGLES = 50_000;

/** A sum beyond 1 is a cycle, but one that is barely beyond adds nothing to the bound. */
const MIN_CYCLE = 1.001;

/** The triangles that still bind, and those in which z forms a cycle. */
export function findTriangles({ n, z, steps, decided }: Pairs, triangles: Triangle[]): Triangle[] {
  const found = triangles.filter(
    ({ fg, gh, fh, multiplier }) => multiplier !== 0 && steps[fg] + steps[gh] + steps[fh] > 0,
  );
  const known = new Set(found.map(({ fg, gh }) => fg * n + (gh % n)));
  const counts = (pair: number): boolean => steps[pair] > 0 || decided[pair] !== 0;
  for (let f = 0; f < n && found.length < MAX_TRIANGLES; f++) {
    for (let g = f + 1, fg = f * n + g; g < n; g++, fg++) {
      if (!counts(fg)) continue;
      for (let h = g + 1, gh = g * n + h, fh = f * n + h; h < n; h++, gh++, fh++) {
        if (Math.abs(z[fg] + z[gh] - z[fh]) < MIN_CYCLE || !counts(gh) || !counts(fh)) continue;
        if (!known.has(fg * n + h)) found.push({ fg, gh, fh, multiplier: 0 });
      }
    }
  }
  return found;
}

/**
 * Projects the pairs' targets out of cycles, by one sweep of Hildreth's method from the last
 * multipliers. Adds the multipliers to the pairs' coefficients, and returns their share of the bound.
 */
export function projectTriangles(
  { target, steps, reduced, decided }: Pairs,
  triangles: Triangle[],
): number {
  const push = ({ fg, gh, fh }: Triangle, amount: number): void => {
    target[fg] -= steps[fg] * amount;
    target[gh] -= steps[gh] * amount;
    target[fh] += steps[fh] * amount;
  };
  for (const triangle of triangles) push(triangle, triangle.multiplier);

  let share = 0;
  for (const triangle of triangles) {
    const { fg, gh, fh, multiplier: before } = triangle;
    const a = clamp(target[fg]);
    const b = clamp(target[gh]);
    const c = -clamp(target[fh]);
    const sum = a + b + c;
    if (before === 0 && Math.abs(sum) <= 1) continue;
    const side = Math.sign(before || sum);
    const excess = sum - side;
    // A pair at the limit towards which it is pushed cannot give way.
    const limit = -Math.sign(excess);
    const give =
      (a !== limit ? steps[fg] : 0) + (b !== limit ? steps[gh] : 0) + (c !== limit ? steps[fh] : 0);
    const multiplier = give > 0 ? side * Math.max(side * (before + excess / give), 0) : before;
    triangle.multiplier = multiplier;
    push(triangle, multiplier - before);
    reduced[fg] += multiplier;
    reduced[gh] += multiplier;
    reduced[fh] -= multiplier;
    share += multiplier * (decided[fg] + decided[gh] - decided[fh]) - Math.abs(multiplier);
  }
  return share;
}
