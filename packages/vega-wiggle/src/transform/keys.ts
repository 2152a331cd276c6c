import type { Accessor, Row } from './dataflow.ts';

/** A value that a `Map` finds again. Equal dates are different objects. */
export function toKey(value: unknown): unknown {
  return value instanceof Date ? +value : value;
}

/** Keys rows by some of their fields. Most stacks need one field, which needs no string. */
export function keyBy(fields: Accessor[]): (row: Row) => unknown {
  const [first] = fields;
  if (fields.length === 1) return (row) => toKey(first(row));
  return (row) => JSON.stringify(fields.map((field) => field(row)));
}

export function groupRows(rows: Row[], fields: Accessor[]): Map<unknown, Row[]> {
  const keyOf = keyBy(fields);
  const groups = new Map<unknown, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
