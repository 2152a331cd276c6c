import { changeset, parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { type Frame, type Library, SIZE } from './library.ts';

interface Row {
  name: string;
  x: number;
  y: number;
}

const rowsAt = ({ x, series }: Frame, t: number): Row[] =>
  series.map(({ name, values }) => ({ name, x: x[t], y: values[t] }));

const rowsOf = (frame: Frame): Row[] => frame.x.flatMap((_, t) => rowsAt(frame, t));

let compileWithAdapter = compile;

export const library: Library = {
  async loadAdapter() {
    compileWithAdapter = (await import('vega-wiggle')).compile;
  },

  async draw(frame, isOn) {
    const spec: TopLevelSpec = {
      ...SIZE,
      data: { name: 'rows' },
      mark: { type: 'area', wiggleOrder: isOn },
      encoding: {
        x: { field: 'x', type: 'quantitative' },
        y: { field: 'y', type: 'quantitative' },
        color: { field: 'name' },
      },
    };
    const compiled = (isOn ? compileWithAdapter : compile)(spec).spec;
    const container = document.createElement('div');
    const view = new View(parse(compiled), { renderer: 'canvas', container });
    const replace = (isOld: (row: Row) => boolean, rows: Row[]): Promise<View> =>
      view.change('rows', changeset().remove(isOld).insert(rows)).runAsync();

    await view.insert('rows', rowsOf(frame)).runAsync();
    return {
      slide: (next) => replace(({ x }) => x < next.x[0], rowsAt(next, next.x.length - 1)),
      redraw: (same) => replace(() => true, rowsOf(same)),
    };
  },
};
