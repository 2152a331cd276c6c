import { sampleSeries } from 'wiggle-conformance';
import { area, color, toRows, x, y } from './charts.ts';

export const cells = [1, 2, 3, 4].map((seed) => sampleSeries(seed));

const values = cells.flatMap((cell, c) =>
  toRows(cell, () => ({ cell: c, up: c >> 1, across: c % 2 })),
);
const sum = { ...y, aggregate: 'sum', stack: 'zero' };

const layers = (wiggleOrder, encoding) => ({
  encoding: { x, y: sum, color, ...encoding },
  layer: [{ mark: { type: 'area', wiggleOrder } }, { mark: 'point' }],
});
const faceted = (spec, changes) => ({
  data: { values },
  facet: { row: { field: 'cell' } },
  spec,
  ...changes,
});

/** The ways in which Vega-Lite lays out the stacks of a facet, as functions of the option. */
export const FACETS = {
  'a row channel': (option) => area(option, { values, encoding: { row: { field: 'cell' } } }),
  'rows and columns': (option) =>
    area(option, {
      values,
      encoding: { y: sum, row: { field: 'up' }, column: { field: 'across' } },
    }),
  'a wrapped facet with overlays': (option) =>
    area(option, {
      values,
      mark: { point: true },
      encoding: { facet: { field: 'cell', columns: 2 } },
    }),
  'layered cells': (option) => faceted(layers(option)),
  'a layered cell with overlays': (option) =>
    faceted({ ...layers(), layer: [{ mark: { type: 'area', point: true, wiggleOrder: option } }] }),
  'layered cells with their own scales': (option) =>
    faceted(layers(option), { resolve: { scale: { y: 'independent' } } }),
  'cells with their own filters and bins': (option) => {
    const { encoding, layer } = layers(option, { x: { ...x, bin: { step: 1, extent: [0, 12] } } });
    const filtered = { ...layer[0], transform: [{ filter: 'datum.v > 0' }] };
    return faceted({ encoding, layer: [filtered, layer[1]] });
  },
  'nested facets': (option) =>
    faceted(
      { facet: { column: { field: 'across' } }, spec: layers(option) },
      { facet: { row: { field: 'up' } } },
    ),
};
