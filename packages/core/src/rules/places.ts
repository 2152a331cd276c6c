import type { Block } from './blocks.ts';
import type { Rules } from './rules.ts';

/** The layers that are stacked so far, in an order that obeys the rules. */
export interface Sequence {
  size: number;
  at(position: number): number;
}

/** The positions from `start` to below `end`, which hold one layer or all those of `block`. */
export interface Span {
  block?: Block;
  start: number;
  end: number;
}

/**
 * Marks in `isOpen` where a span may start if it moves among its siblings, going no further than
 * `limit`. Returns the furthest of those places.
 */
export function openPlaces(
  { leaves }: Rules,
  sequence: Sequence,
  { block: own, start, end }: Span,
  limit: number,
  isOpen: Uint8Array,
): number {
  const partAt = (parent: Block, position: number): Block | undefined =>
    position >= 0 && position < sequence.size
      ? parent.partWith(leaves[sequence.at(position)])
      : undefined;
  // A block that is alone in its parent so far moves in its stead.
  let block = own ?? leaves[sequence.at(start)];
  while (block.parent && !partAt(block.parent, start - 1) && !partAt(block.parent, end)) {
    block = block.parent;
  }
  const { parent } = block;
  if (!parent || parent.isChain) return start;

  const step = limit > start ? 1 : -1;
  const ahead = step > 0 ? end - start : -1;
  let furthest = start;
  let passed = partAt(parent, start + ahead);
  for (let place = start; place !== limit && passed; ) {
    if (step > 0 ? block.mustLieBelow(passed) : passed.mustLieBelow(block)) break;
    place += step;
    const next = partAt(parent, place + ahead);
    isOpen[place] = Number(next !== passed);
    if (next !== passed) furthest = place;
    passed = next;
  }
  return furthest;
}

/** The highest position at which the rules let a further layer in. */
export function entryFor({ leaves }: Rules, sequence: Sequence, layer: number): number {
  for (let block = leaves[layer]; block.parent; block = block.parent) {
    const siblings: Block[] = [];
    let end = 0;
    for (let position = 0; position < sequence.size; position++) {
      const sibling = block.parent.partWith(leaves[sequence.at(position)]);
      if (!sibling) continue;
      siblings.push(sibling);
      end = position + 1;
    }
    if (siblings.length === 0) continue;

    const direction = siblings[0].index <= siblings[siblings.length - 1].index ? 1 : -1;
    const first = siblings.findIndex((sibling) =>
      block.parent?.isChain
        ? direction * (sibling.index - block.index) > 0
        : block.mustLieBelow(sibling),
    );
    return first < 0 ? end : end - siblings.length + first;
  }
  return 0;
}

/** Where a block's layers lie, unless none of them is stacked. */
export function spanOf({ leaves }: Rules, sequence: Sequence, block: Block): Span | undefined {
  const isInside = (position: number): boolean =>
    block.partWith(leaves[sequence.at(position)]) !== undefined;
  let start = 0;
  while (start < sequence.size && !isInside(start)) start++;
  let end = start;
  while (end < sequence.size && isInside(end)) end++;
  return end > start ? { block, start, end } : undefined;
}
