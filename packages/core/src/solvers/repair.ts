import { reinsert } from './reinsert.ts';
import type { Stack } from './stack.ts';

export type Comparator = (f: number, g: number) => number;

/** How many layers on each side of a move get another look. */
const NEARBY = 2;

/** How far a repair may move a layer. Far moves seldom mend anything, and cost the most to price. */
const REACH = 20;

/** Per layer. Prices are rounded, so equally good moves could go round in circles. */
const MAX_LOOKS = 20;

/**
 * Reinserts layers until none gains, but only those whose neighbours differ from the ones they had
 * in `settled`, a local optimum. That costs a fraction of a full pass.
 */
export function repair(stack: Stack, settled: number[], priority: Comparator): void {
  const { size, budget, model } = stack;
  const wasBelow = Array<number>(model.count).fill(-1);
  for (let k = 1; k < size; k++) wasBelow[settled[k]] = settled[k - 1];
  const isNewBorder = (k: number): boolean =>
    k > 0 && k < size && wasBelow[stack.at(k)] !== stack.at(k - 1);

  const queue: number[] = [];
  const isQueued = Array<number>(model.count).fill(0);
  const enqueue = (low: number, high: number): void => {
    for (let k = Math.max(low, 0); k <= Math.min(high, size - 1); k++) {
      if (!isQueued[stack.at(k)]) queue.push(stack.at(k));
      isQueued[stack.at(k)] = 1;
    }
  };
  for (let k = 1; k < size; k++) if (isNewBorder(k)) enqueue(k - 1, k);

  for (const layer of queue.sort(priority)) {
    if (budget.spent || queue.length > MAX_LOOKS * size) return;
    const from = stack.positionOf(layer);
    const to = isNewBorder(from) || isNewBorder(from + 1) ? reinsert(stack, from, REACH) : from;
    if (to !== from) {
      enqueue(from - NEARBY, from + NEARBY);
      enqueue(to - NEARBY, to + NEARBY);
    }
    isQueued[layer] = 0;
  }
}
