/** Enough to tell what a column holds, and few enough to try every spelling on each. */
const SIZE = 60;

/** Items from all over a list, in order, with the first and the last. */
export function sample<T>(items: T[]): T[] {
  if (items.length <= SIZE) return items;
  // The square keeps the stride from falling in with a period of the list.
  return Array.from(
    { length: SIZE },
    (_, i) => items[i + Math.round((items.length - SIZE) * (i / (SIZE - 1)) ** 2)],
  );
}

export const shareOf = <T>(items: T[], test: (item: T) => unknown): number =>
  items.length && items.filter((item) => test(item)).length / items.length;
