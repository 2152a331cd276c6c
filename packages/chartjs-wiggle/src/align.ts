/** A dataset's points, in the order given. */
export interface Column {
  x: Float64Array;
  /** NaN for a gap. */
  values: Float64Array;
}

/**
 * Puts columns on one increasing `x`, with NaN where a column has no point. Returns undefined if a
 * column has two points at one position.
 */
export function align(columns: Column[]): { x: Float64Array; values: Float64Array[] } | undefined {
  const first = columns[0]?.x ?? new Float64Array();
  if (isIncreasing(first) && columns.every(({ x }) => isSame(x, first))) {
    return { x: first, values: columns.map(({ values }) => values) };
  }

  const positions = new Set<number>();
  for (const { x } of columns) for (const position of x) positions.add(position);
  const x = Float64Array.from(positions).sort();
  const slots = new Map<number, number>();
  for (let t = 0; t < x.length; t++) slots.set(x[t], t);

  const values: Float64Array[] = [];
  for (const column of columns) {
    const aligned = new Float64Array(x.length).fill(NaN);
    const taken = new Uint8Array(x.length);
    for (let i = 0; i < column.x.length; i++) {
      const t = slots.get(column.x[i]) as number;
      if (taken[t]++) return undefined;
      aligned[t] = column.values[i];
    }
    values.push(aligned);
  }
  return { x, values };
}

function isIncreasing(x: Float64Array): boolean {
  for (let i = 1; i < x.length; i++) if (x[i] <= x[i - 1]) return false;
  return true;
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
