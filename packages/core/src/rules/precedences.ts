import type { Keep, Pin } from '../types.ts';

export type Precedence = [lower: number, upper: number];

/** Pins, `inPlace` and `inOrder` as pairs of layers. Pairs that follow from others are left out. */
export function precedencesOf(
  count: number,
  { bottom = [], top = [] }: Pin,
  { inPlace = [], inOrder = [] }: Keep,
): Precedence[] {
  if ([bottom, top, inPlace, inOrder].every(({ length }) => length === 0)) return [];
  const layers = [...Array(count).keys()];
  const pinned = new Set([...bottom, ...top]);
  const unpinned = layers.filter((layer) => !pinned.has(layer));
  const ladders = [
    [...rungsOf(bottom), unpinned, ...rungsOf(top)],
    splitAt(layers, new Set(inPlace)),
    ...inOrder.map(rungsOf),
  ];
  return ladders.flatMap(climb);
}

const rungsOf = (layers: readonly number[]): number[][] => Array.from(layers, (layer) => [layer]);

/** Each of `cuts` on a rung of its own, and the runs of layers between them. */
function splitAt(layers: number[], cuts: Set<number>): number[][] {
  const rungs: number[][] = [[]];
  for (const layer of layers) {
    if (cuts.has(layer)) rungs.push([layer], []);
    else rungs[rungs.length - 1].push(layer);
  }
  return rungs;
}

/** Every layer on a rung lies below every layer on the next. */
function climb(ladder: number[][]): Precedence[] {
  const rungs = ladder.filter((rung) => rung.length > 0);
  return rungs
    .slice(1)
    .flatMap((rung, i) => rungs[i].flatMap((f) => rung.map((g): Precedence => [f, g])));
}
