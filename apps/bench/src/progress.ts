/** Maps items in turn, and shows on standard error how far it has come. */
export function mapWithProgress<T, U>(
  label: string,
  items: readonly T[],
  map: (item: T) => U,
): U[] {
  const { stderr } = process;
  if (!stderr.isTTY) stderr.write(`${label} (${items.length})\n`);
  const results = items.map((item, index) => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${label}: ${index + 1} of ${items.length}`);
    return map(item);
  });
  if (stderr.isTTY) stderr.write('\r\x1b[K');
  return results;
}
