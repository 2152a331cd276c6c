import type { Request } from '../input/request.ts';
import { Merges } from '../rules/merges.ts';
import { Rules } from '../rules/rules.ts';

/** A band that must go further than this is left to the search, which parts bands by cost. */
const MAX_PLACES = 12;

/**
 * Changes an order as little as it takes to have no more merges than the stack as written. The
 * search would do so at the least cost, but a simple order is not meant to be cheap, and a legend
 * click may move only the series that it shows. Returns undefined if no short moves do.
 */
export function partBands(
  { table, options }: Request,
  wish: readonly number[],
  mayMove: (series: number) => boolean = () => true,
): number[] | undefined {
  const { keep, offset } = options;
  if (!keep?.apart?.length) return [...wish];
  const rules = new Rules(wish.length, options);
  const merges = new Merges(table, keep.apart, offset);
  const allowed = merges.in([...wish.keys()]).length;

  const improve = (order: number[], merged: number[][]): number[] | undefined => {
    const movable = merged.flat().filter(mayMove);
    for (const moved of shortMoves(order, movable)) {
      const obeying = rules.nearest(moved);
      if (merges.in(obeying, merged.length).length < merged.length) return obeying;
    }
  };
  let order: number[] | undefined = rules.nearest(wish);
  while (order) {
    const merged = merges.in(order);
    if (merged.length <= allowed) break;
    order = improve(order, merged);
  }
  return order;
}

/** The orders in which one of these series has moved, the shortest moves first. */
function* shortMoves(order: number[], movable: number[]): Generator<number[]> {
  for (let places = 1; places <= MAX_PLACES; places++) {
    for (const series of movable) {
      const from = order.indexOf(series);
      for (const to of [from + places, from - places]) {
        if (to < 0 || to >= order.length) continue;
        const moved = order.filter((other) => other !== series);
        moved.splice(to, 0, series);
        yield moved;
      }
    }
  }
}
