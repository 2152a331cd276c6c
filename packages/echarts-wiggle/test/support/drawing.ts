import { DAY } from './charts.ts';
import { shapesOf } from './picture.ts';

/** A chart's bands in the units of its value axis, read back from the shapes that it drew. */
export function drawing(chart, count?) {
  const model = chart.getModel();
  const visible = model.getSeries().filter((series) => !model.isSeriesFiltered(series));
  const points = count ?? Math.max(...visible.map((series) => series.getRawData().count()));
  return {
    bands: new Map(visible.map((series) => [series.name, bandOf(chart, series, points)])),
    axis: valueAxisOf(visible[0]).scale.getExtent(),
    values: new Map(visible.map((series) => [series.name, valuesOf(series)])),
  };
}

function valueAxisOf(series) {
  return series.coordinateSystem.getOtherAxis(series.getBaseAxis());
}

function valuesOf(series) {
  return Array.from(
    { length: series.getData().count() },
    (_, item) => series.getDataParams(item).value ?? NaN,
  );
}

function bandOf(chart, series, points) {
  const data = series.getData();
  const axis = valueAxisOf(series);
  const position = data.mapDimension(series.getBaseAxis().dim);
  const read = series.subType === 'bar' ? readBars : readLine;
  const { pixelsOf, color } = read(chart, series, axis.dim);
  const band = { start: Array(points).fill(NaN), end: Array(points).fill(NaN), color };
  data.each((item) => {
    const [start, end] = pixelsOf(item).map((pixel) => axis.coordToData(axis.toLocalCoord(pixel)));
    if (!Number.isFinite(end)) return;
    const t = data.get(position, item) / (series.getBaseAxis().type === 'time' ? DAY : 1);
    band.start[t] = start;
    band.end[t] = end;
  });
  return band;
}

function readBars(_chart, series, coordinate) {
  const data = series.getData();
  const length = coordinate === 'x' ? 'width' : 'height';
  return {
    color: data.getVisual('style').fill,
    pixelsOf(item) {
      // A bar that lies wholly off the axis has no shape.
      const bar = data.getItemGraphicEl(item);
      const { shape = data.getItemLayout(item) } = bar ?? {};
      return [shape[coordinate], shape[coordinate] + shape[length]];
    },
  };
}

function readLine(chart, series, coordinate) {
  const shapes = shapesOf(chart, series);
  const area = shapes.find(({ type }) => type === 'ec-polygon');
  const line = shapes.find(({ type }) => type === 'ec-polyline');
  const { points, stackedOnPoints = points } = (area ?? line).shape;
  const offset = coordinate === 'x' ? 0 : 1;
  return {
    color: area?.style.fill ?? line.style.stroke,
    pixelsOf: (item) => [stackedOnPoints[2 * item + offset], points[2 * item + offset]],
  };
}
