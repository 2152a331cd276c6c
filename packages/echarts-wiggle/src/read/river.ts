import type { LegendModel, RiverModel } from '../models.ts';
import type { Refusal, Stack } from '../stack.ts';
import { nameOf } from './names.ts';
import { lineUp, readDimension } from './points.ts';

/**
 * Reads a themeRiver's visible layers. ECharts filters a river's items for zoom and legend alike,
 * so the legend is applied here to the whole data.
 */
export function readRiver(river: RiverModel, legends: LegendModel[]): Stack | Refusal | undefined {
  const data = river.getRawData();
  const items = new Map<string, number[]>();
  for (let i = 0; i < data.count(); i++) {
    const layer = data.getName(i);
    if (!items.get(layer)?.push(i)) items.set(layer, [i]);
  }
  // ECharts draws the first layer at the top.
  const layers = [...items]
    .filter(([layer]) => legends.every((legend) => legend.isSelected(layer)))
    .reverse();
  if (!layers.length) return undefined;

  const name = nameOf(river);
  const times = readDimension(data, 'time');
  const values = readDimension(data, 'value');
  const table = lineUp(
    layers.map(([, indices]) => ({
      x: pick(times, indices),
      values: pick(values, indices),
    })),
    false,
  );
  if (typeof table === 'string') return { name, reason: table };
  if (table.rows.some((row) => row.some((value) => value < 0))) {
    return { name, reason: 'negative values make the layers of a themeRiver overlap' };
  }
  return {
    key: `river ${river.id}`,
    name,
    series: layers.map(([layer], s) => ({
      model: river,
      key: layer,
      name: layer,
      values: table.rows[s],
    })),
    x: table.x,
    offset: 'center',
    takesBaseline: true,
    direction: 'up',
    river,
  };
}

function pick(numbers: Float64Array, indices: number[]): Float64Array {
  return new Float64Array(indices.map((i) => numbers[i]));
}
