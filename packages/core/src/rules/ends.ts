import type { Rules } from './rules.ts';

/** The layers that lie at either end in every order that obeys the rules, such as pinned ones. */
export interface Ends {
  bottom: number[];
  top: number[];
}

/** Splits the order that is nearest to the input into its ends and the free layers between them. */
export function splitEnds(rules: Rules): { ends: Ends; free: number[] } {
  const order = rules.nearest([...Array(rules.count).keys()]);
  let low = 0;
  let high = order.length - 1;
  const isOutermost = (outer: number, side: 'bottom' | 'top'): boolean => {
    for (let inner = low; inner <= high; inner++) {
      const [f, g] = side === 'bottom' ? [outer, inner] : [inner, outer];
      if (inner !== outer && !rules.mustLieBelow(order[f], order[g])) return false;
    }
    return true;
  };
  while (low < high && isOutermost(low, 'bottom')) low++;
  while (low < high && isOutermost(high, 'top')) high--;
  return {
    ends: { bottom: order.slice(0, low), top: order.slice(high + 1) },
    free: order.slice(low, high + 1),
  };
}
