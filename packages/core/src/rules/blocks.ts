import { conflict } from './conflict.ts';

/** Layers that nothing comes between: all layers, a group, a single layer. Blocks form a tree. */
export class Block {
  parent?: Block;
  /** Its place among its parent's parts. */
  index = 0;
  depth = 0;
  /** A bit for each sibling that must lie above it, if any must. */
  above?: Uint32Array;

  /** If `isChain`, the parts lie as listed or all reversed, as overlapping groups must. */
  constructor(
    readonly layers: number[],
    readonly parts: Block[] = [],
    public isChain = false,
  ) {}

  mustLieBelow({ index }: Block): boolean {
    return this.above !== undefined && (this.above[index >> 5] & (1 << index)) !== 0;
  }

  /** The one of its parts that holds `inner`, if any does. */
  partWith(inner: Block): Block | undefined {
    let part: Block | undefined = inner;
    while (part && part.parent !== this) part = part.parent;
    return part;
  }
}

/**
 * The tree in which every order keeps the groups together: a PQ-tree (Booth and Lueker, 1976).
 * Returns its blocks, each after its parent.
 */
export function nestGroups(count: number, groups: readonly (readonly number[])[]): Block[] {
  const largestFirst = groups.map((group) => new Set(group)).sort((a, b) => b.size - a.size);
  const blocks = [blockOf([...Array(count).keys()], largestFirst)];
  for (const block of blocks) {
    for (const [index, part] of block.parts.entries()) {
      part.parent = block;
      part.index = index;
      part.depth = block.depth + 1;
      blocks.push(part);
    }
  }
  return blocks;
}

function blockOf(layers: number[], groups: Set<number>[]): Block {
  if (layers.length === 1) return new Block(layers);
  const loose = new Set(layers);
  const inner = groups.filter(
    (group) => group.size > 1 && group.size < layers.length && isSubset(group, loose),
  );
  const parts: Block[] = [];
  for (const group of inner) {
    if (!isSubset(group, loose)) continue;
    const links = chainFrom(group, inner).map((link) => blockOf(link, inner));
    const members = links.flatMap((link) => link.layers);
    parts.push(links.length > 1 ? new Block(members, links, true) : links[0]);
    for (const layer of members) loose.delete(layer);
  }
  for (const layer of loose) parts.push(new Block([layer]));
  return new Block(layers, parts);
}

/** Lines up a group and all that overlap it, directly or not, as runs of layers. */
function chainFrom(first: Set<number>, groups: Set<number>[]): number[][] {
  const joined = new Set([first]);
  let links = [[...first]];
  for (const known of joined) {
    for (const group of groups) {
      if (joined.has(group) || !overlap(known, group)) continue;
      const next = extend(links, group) ?? extend([...links].reverse(), group);
      if (!next) throw conflict([...links.flat(), ...group], 'their groups cannot all be whole');
      links = next;
      joined.add(group);
    }
  }
  return links;
}

/** Adds a group's new layers at the end, and splits links so that it is a run of them, if it can be. */
function extend(links: number[][], group: Set<number>): number[][] | undefined {
  const known = new Set(links.flat());
  const isInside = (link: number[]): boolean => link.some((layer) => group.has(layer));
  const first = links.findIndex(isInside);
  const split = [...links, [...group].filter((layer) => !known.has(layer))]
    .flatMap((link, i) => {
      const inside = link.filter((layer) => group.has(layer));
      const outside = link.filter((layer) => !group.has(layer));
      return i === first ? [outside, inside] : [inside, outside];
    })
    .filter((link) => link.length > 0);
  const starts = split.filter((link, i) => isInside(link) && !(i > 0 && isInside(split[i - 1])));
  return starts.length === 1 ? split : undefined;
}

function isSubset(a: Set<number>, b: Set<number>): boolean {
  for (const layer of a) if (!b.has(layer)) return false;
  return true;
}

function overlap(a: Set<number>, b: Set<number>): boolean {
  return [...a].some((layer) => b.has(layer)) && !isSubset(a, b) && !isSubset(b, a);
}
