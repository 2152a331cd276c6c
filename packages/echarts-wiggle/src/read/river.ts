import type { FactFinder } from '../facts/index.ts';
import type { RiverModel } from '../models.ts';
import type { SeriesStack } from '../stack.ts';
import { nameOf } from './names.ts';
import { lineUpByPosition, readDimension } from './points.ts';

/** Reads a themeRiver, whose layers are the items of one name. */
export function readRiver(river: RiverModel, facts: FactFinder): SeriesStack {
  const data = river.getRawData();
  const items = new Map<string, number[]>();
  for (let i = 0; i < data.count(); i++) {
    const layer = data.getName(i);
    if (!items.get(layer)?.push(i)) items.set(layer, [i]);
  }
  const times = readDimension(data, 'time');
  const values = readDimension(data, 'value');
  const { x, rows } = lineUpByPosition(
    Array.from(items.values(), (own) => ({ x: pick(times, own), values: pick(values, own) })),
  );
  const { series, ...stackFacts } = facts.ofRiver(river, items, rows);
  const layers = Array.from(items.keys(), (name, s) => ({
    ...series[s],
    model: river,
    key: name,
    name,
    values: rows[s].values,
    pointOf: rows[s].pointOf,
  }));
  return {
    ...stackFacts,
    key: `river ${river.id}`,
    name: nameOf(river),
    // ECharts draws the first layer at the top.
    series: layers.reverse(),
    x,
    offset: 'center',
    coordinate: 'value',
    direction: 'up',
    river,
  };
}

function pick(numbers: Float64Array, indices: number[]): Float64Array {
  return new Float64Array(indices.map((i) => numbers[i]));
}
