import { tupleid } from 'vega';
import type { ChartSeries } from 'wiggle-core/charts';
import type { Accessor, Row, StackParameters } from './dataflow.ts';
import { groupRows, keyBy } from './keys.ts';
import type { Points } from './points.ts';

export interface RowSeries extends ChartSeries {
  /** The key of its rows. */
  id: unknown;
  /** Its value in each of the series fields. */
  fields: unknown[];
  /** Its rows that `sort` puts first and last. */
  lowest: Row;
  highest: Row;
}

/**
 * Reads the series in the order in which `stack` would pile them up. Throws where another order
 * would change what the chart says.
 */
export function readSeries(
  rows: Row[],
  seriesFields: Accessor[],
  parameters: StackParameters,
  { indices }: Points,
): RowSeries[] {
  const { groupby = [], offset = 'zero' } = parameters;
  const field = parameters.field ?? (() => 1);
  const sort = parameters.sort ?? (() => 0);
  const pointOf = keyBy(groupby);
  const drawn = new Set<RowSeries>();

  const series = [...groupRows(rows, seriesFields)].map(([id, own]) => {
    const fields = seriesFields.map((seriesField) => seriesField(own[0]));
    const name = fields.map(toText).join(', ');
    const values = new Float64Array(indices.size);
    const key = `${typeof id} ${id}`;
    const one = { id, key, name, fields, values, lowest: own[0], highest: own[0] };

    for (const row of own) {
      const value = Number(field(row));
      const index = indices.get(pointOf(row));
      // Imputed rows are zeros that may lack the fields to sort by.
      if (value === 0 || index === undefined) continue;
      if (Number.isNaN(value)) {
        throw new Error(
          `series "${name}" has ${field(row)}, which hides the series above it; use null for a gap`,
        );
      }
      values[index] += offset === 'zero' ? value : Math.abs(value);
      const isFirst = !drawn.has(one);
      if (isFirst || sort(row, one.lowest) < 0) one.lowest = row;
      if (isFirst || sort(row, one.highest) > 0) one.highest = row;
      if (isFirst) drawn.add(one);
    }
    return one;
  });

  series.sort((a, b) => sort(a.lowest, b.lowest) || tupleid(a.lowest) - tupleid(b.lowest));
  const stacked = series.filter((one) => drawn.has(one));
  if (stacked.some((one, s) => s > 0 && sort(stacked[s - 1].highest, one.lowest) > 0)) {
    throw new Error('its own order (`order` or `sort`) changes from point to point');
  }
  return series;
}

function toText(value: unknown): string {
  return String(value instanceof Date ? value.toJSON() : value);
}
