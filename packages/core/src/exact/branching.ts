import { MATRIX } from '../kernel/dual.ts';
import type { Cells } from './cells.ts';
import type { Precedence } from './free-rules.ts';
import type { Pairs } from './pairs.ts';

/** The pairs that get a closer look. More seldom change the choice. */
const CANDIDATES = 12;

/** A little beyond 1, so that pairs whose z is at a limit still rank by their importance. */
const LIMIT = 1.001;

/** A gain counts as at least this share of the pair's importance, so that the other one still ranks. */
const MIN_GAIN = 1e-5;

/** The open pair that promises to raise the bound most either way, in the direction that z favours. */
export function choosePair(pairs: Pairs, cells: Cells): Precedence {
  const { z, steps, reduced } = pairs;
  let best = pairs.open[0];
  let bestScore = 0;
  for (const pair of mostInDoubt(pairs)) {
    const gain = (to: number): number =>
      strain(cells, pairs.first(pair), pairs.second(pair), to - z[pair]) +
      Math.max(2 * to * reduced[pair], 0) +
      MIN_GAIN / steps[pair];
    const score = Math.sqrt(gain(1)) * Math.sqrt(gain(-1));
    if (score > bestScore) [best, bestScore] = [pair, score];
  }
  const [f, g] = [pairs.first(best), pairs.second(best)];
  return z[best] > 0 ? [f, g] : [g, f];
}

function mostInDoubt({ open, z, steps }: Pairs): number[] {
  const doubtOf = (pair: number): number => Math.sqrt(LIMIT - z[pair] ** 2) / steps[pair];
  const found: number[] = [];
  for (const pair of open) {
    const doubt = doubtOf(pair);
    let rank = found.length;
    while (rank > 0 && doubtOf(found[rank - 1]) < doubt) rank--;
    if (rank < CANDIDATES) found.splice(rank, 0, pair);
    if (found.length > CANDIDATES) found.pop();
  }
  return found;
}

/** How far the cost would rise above the tangents if z(f, g) changed and no other z made up for it. */
function strain(cells: Cells, f: number, g: number, change: number): number {
  const { doubles, width, matrix } = cells;
  const start = cells.overlapStart(f, g);
  const end = start + cells.overlap(f, g);
  let total = 0;
  for (let j = start, a = f * width + j, b = g * width + j; j < end; j++, a++, b++) {
    const own = doubles[a + MATRIX.middles * matrix];
    const other = doubles[b + MATRIX.middles * matrix];
    total += cells.bend(f, j, own, own - change * doubles[b]);
    total += cells.bend(g, j, other, other + change * doubles[a]);
  }
  return Math.max(total, 0);
}
