import { ascending } from 'vega';
import type { Accessor, Row } from './dataflow.ts';
import { groupRows, keyBy, toKey } from './keys.ts';

/** The order of a discrete axis: a list, ascending, or as the values come in the data. */
export type Domain = unknown[] | 'ascending' | 'input';

/** The places at which a stack is drawn, with its panels laid end to end. */
export interface Points {
  /** Each point's index, by the key of its `groupby` fields. */
  indices: Map<unknown, number>;
  /** Missing on a discrete axis. */
  x?: Float64Array;
  breaks: number[];
}

/** The first field of `groupby` is the position. Any others split the rows into panels. */
export function readPoints(rows: Row[], groupby: Accessor[], domain?: Domain): Points {
  const [field = () => 0, ...panelFields] = groupby;
  const keyOf = keyBy(groupby);
  const positionOf = (row: Row): unknown => toKey(field(row));
  const firstRows = [...groupRows(rows, groupby).values()].map(([row]) => row);
  const listed = domain === 'input' ? firstRows.map(field) : Array.isArray(domain) ? domain : [];
  const places = new Map([...new Set(listed.map(toKey))].map((key, place) => [key, place]));

  // A continuous axis has no place for these.
  const drawn = firstRows.filter(
    (row) => domain || !(positionOf(row) == null || Number.isNaN(positionOf(row))),
  );
  const isContinuous = !domain && drawn.every((row) => Number.isFinite(Number(positionOf(row))));
  const placeOf = (row: Row): number =>
    isContinuous ? Number(positionOf(row)) : (places.get(positionOf(row)) ?? places.size);
  drawn.sort(
    (a, b) =>
      placeOf(a) - placeOf(b) || ascending(positionOf(a) as string, positionOf(b) as string),
  );

  const indices = new Map<unknown, number>();
  const x = new Float64Array(drawn.length);
  const breaks: number[] = [];
  for (const panel of groupRows(drawn, panelFields).values()) {
    if (indices.size > 0) breaks.push(indices.size);
    for (const row of panel) {
      x[indices.size] = placeOf(row);
      indices.set(keyOf(row), indices.size);
    }
  }
  return { indices, x: isContinuous ? x : undefined, breaks };
}
