import type { FreeRules } from './free-rules.ts';
import type { Pairs } from './pairs.ts';

/** Open pairs that groups make lie the same way. A sign of −1 is for a pair that is turned round. */
export type Tie = { pair: number; sign: number }[];

export function findTies(rules: FreeRules, pairs: Pairs): Tie[] {
  const isSeen = new Uint8Array(pairs.n ** 2);
  const ties: Tie[] = [];
  for (const first of rules.groups.length > 0 ? pairs.open : []) {
    const found: Tie = [];
    const add = (low: number, high: number): void => {
      const pair = pairs.of(low, high);
      if (!isSeen[pair]) found.push({ pair, sign: Math.sign(high - low) });
      isSeen[pair] = 1;
    };
    add(pairs.first(first), pairs.second(first));
    for (const { pair, sign } of found) {
      if (sign > 0) rules.visitTied(pairs.first(pair), pairs.second(pair), add);
      else rules.visitTied(pairs.second(pair), pairs.first(pair), add);
    }
    const tie = found.filter(({ pair }) => pairs.steps[pair] > 0);
    if (tie.length > 1) ties.push(tie);
  }
  return ties;
}

/** Makes tied pairs move as one, by sharing out the sum of their coefficients. */
export function shareCoefficients(ties: Tie[], { z, target, reduced, steps }: Pairs): void {
  for (const tie of ties) {
    if (steps[tie[0].pair] === 0) continue;
    let pull = 0;
    let inertia = 0;
    for (const { pair, sign } of tie) {
      pull += sign * (z[pair] / steps[pair] - reduced[pair]);
      inertia += 1 / steps[pair];
    }
    for (const { pair, sign } of tie) {
      target[pair] = (sign * pull) / inertia;
      reduced[pair] = (z[pair] - target[pair]) / steps[pair];
    }
  }
}
