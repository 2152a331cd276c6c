/**
 * Puts the items whose keys are in `order` into that order, using only the places that they hold
 * already. Other items stay where they are.
 */
export function sortWithin<Item, Key = Item>(
  items: Item[],
  order: readonly Key[],
  keyOf: (item: Item) => Key = (item) => item as unknown as Key,
): void {
  const ranks = new Map(order.map((key, rank) => [key, rank]));
  const rankOf = (item: Item): number => ranks.get(keyOf(item)) ?? -1;
  const sorted = items.filter((item) => rankOf(item) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  let next = 0;
  items.forEach((item, place) => {
    if (rankOf(item) >= 0) items[place] = sorted[next++];
  });
}
