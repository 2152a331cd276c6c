const SHAPE_KEYS = 'points stackedOnPoints smooth stackedOnSmooth x y width height r0 r'.split(' ');

/** What a chart really drew, read from its shapes. A series' `id` stands in for its name. */
export function picture(chart) {
  const geometry = new Map();
  const identity = [];
  for (const series of chart.getModel().getSeries()) {
    if (chart.getModel().isSeriesFiltered(series)) continue;
    const shapes = shapesOf(chart, series);
    if (series.subType === 'themeRiver') {
      for (const shape of shapes) {
        const label = shape.getTextContent();
        geometry.set(label.style.text, [...numbersOf(shape), label.x, label.y]);
        identity.push([label.style.text, shape.style.fill]);
      }
    } else {
      geometry.set(keyOf(series), shapes.flatMap(numbersOf));
      const colours = new Set(shapes.flatMap(({ style }) => [style.fill, style.stroke]));
      identity.push([series.name, series.seriesIndex, colours]);
    }
  }
  return { geometry, identity, legend: legendOf(chart), tooltip: tooltipOf(chart) };
}

/** The series of every shape, in the order of painting. */
export function paintOrder(chart) {
  const owners = new Map();
  for (const series of chart.getModel().getSeries()) {
    for (const shape of shapesOf(chart, series)) owners.set(shape, keyOf(series));
  }
  const painted = chart.getZr().storage.getDisplayList(true);
  return painted.flatMap((shape) => owners.get(shape) ?? []);
}

export function legendOf(chart) {
  const legend = chart.getModel().getComponent('legend');
  if (!legend) return [];
  const entries = chart.getViewOfComponentModel(legend).getContentGroup().children();
  return entries.flatMap((entry) => entry.children().flatMap(({ style }) => style?.text ?? []));
}

/** The series or layers that the tooltip lists when the pointer is near the middle. */
export function tooltipOf(chart) {
  if (!chart.getDom()) return undefined;
  chart.dispatchAction({ type: 'showTip', x: 310, y: 190 });
  const rows = chart.getDom().querySelectorAll('span[style*="font-weight:400"]');
  const names = [...rows].map((row) => row.textContent);
  chart.dispatchAction({ type: 'updateAxisPointer', currTrigger: 'leave' });
  return names;
}

export function shapesOf(chart, series) {
  const shapes = [];
  chart.getViewOfSeriesModel(series).group.traverse((element) => {
    if (element.shape) shapes.push(element);
  });
  return shapes;
}

function keyOf(series) {
  return series.id.startsWith('\0') ? series.name : series.id;
}

function numbersOf({ shape, parent }) {
  const numbers = SHAPE_KEYS.flatMap((key) =>
    typeof shape[key] === 'object' ? Array.from(shape[key] ?? []) : (shape[key] ?? []),
  );
  return [...numbers, parent.x, parent.y];
}
