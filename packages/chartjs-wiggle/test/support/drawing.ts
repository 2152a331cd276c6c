/** Reads a dataset's borders back from its elements and its fill, in the units of its value axis. */
export function bordersOf(chart, index) {
  const meta = chart.getDatasetMeta(index);
  const { vScale, iScale } = meta;
  const toValue = (pixel) => vScale.getValueForPixel(pixel);
  const isDrawn = (t) => typeof meta.controller.getParsed(t)[vScale.axis] === 'number';
  const read = (pixelOf) =>
    meta.data.map((element, t) => (isDrawn(t) && !element.skip ? toValue(pixelOf(element)) : NaN));

  const end = read((element) => element[vScale.axis]);
  if (meta.type === 'bar') return { start: read(({ base }) => base), end };

  const { fill, chart: seen } = meta.$filler;
  const target = typeof fill === 'number' && seen.getDatasetMeta(fill).dataset;
  const start = read((element) => {
    if (!target) return vScale.getBasePixel();
    // Beside a gap the target steps from one line to another, and the nearer one is the border.
    const distance = (pixel) => Math.abs(pixel - element[vScale.axis]);
    const pixels = target.points
      .filter((point) => !point.skip && point[iScale.axis] === element[iScale.axis])
      .concat(target.interpolate(element, iScale.axis) ?? [])
      .map((point) => point[vScale.axis]);
    return pixels.sort((a, b) => distance(a) - distance(b))[0] ?? vScale.getBasePixel();
  });
  return { start, end };
}

/** The conformance suite's `Drawing`. */
export function drawingOf(chart) {
  const metas = chart.getSortedVisibleDatasetMetas();
  const { vScale } = chart.getDatasetMeta(0);
  const byName = (read) => new Map(metas.map((meta) => [meta.label, read(meta)]));
  return {
    bands: byName(({ index, controller }) => ({
      ...bordersOf(chart, index),
      color: controller.getStyle(0).backgroundColor,
    })),
    axis: [vScale.min, vScale.max],
    values: byName(({ data, controller }) =>
      data.map((_, t) => Number(controller.getLabelAndValue(t).value)),
    ),
  };
}

/** The red, green, blue and alpha that are painted at a position and a value. */
export function paintAt(chart, position, value, meta = chart.getDatasetMeta(0)) {
  const along = meta.iScale.getPixelForValue(position);
  const up = meta.vScale.getPixelForValue(value);
  const [x, y] = meta.iScale.axis === 'x' ? [along, up] : [up, along];
  return [...chart.ctx.getImageData(Math.floor(x), Math.floor(y), 1, 1).data];
}
