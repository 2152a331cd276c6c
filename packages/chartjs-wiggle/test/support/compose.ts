import DataLabels from 'chartjs-plugin-datalabels';
import fc from 'fast-check';

export const POINTS = 7;
export const INKS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 0, 255],
  [0, 255, 255],
];

const mostly = (usual, weight, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight }, fc.constantFrom(...others));
const place = fc.nat(POINTS - 1);

const dataset = fc.record({
  level: fc.integer({ min: 6, max: 30 }),
  swings: fc.array(fc.integer({ min: 0, max: 12 }), { minLength: POINTS, maxLength: POINTS }),
  sign: mostly(1, 7, -1),
  oddity: mostly('none', 4, 'zero', 'null', 'span', 'absent', 'late', 'flip'),
  at: place,
  look: mostly(
    'plain',
    7,
    'clear',
    'unfilled',
    'other kind',
    'to next',
    'far',
    'to value',
    'to axis',
    'stepped',
    'cap',
  ),
  hidden: mostly(false, 9, true),
});

/** Descriptions of charts, put together from the features of Chart.js. */
export const recipes = fc.record({
  type: fc.constantFrom('line', 'line', 'bar'),
  horizontal: mostly(false, 3, true),
  reversed: mostly(false, 5, true),
  fill: fc.constantFrom('-1', '-1', 'index', 'origin', 'stack'),
  translucent: fc.boolean(),
  limits: mostly({}, 4, { min: 10 }, { max: 70 }, { min: 0 }),
  labels: mostly('none', 4, 'values', 'own total', 'total by index', 'total on last visible'),
  datasets: fc.array(dataset, { minLength: 3, maxLength: INKS.length }),
  order: mostly(undefined, 1, 'reverse', 'largestFirst'),
  offset: mostly('zero', 2, 'normalize', 'center', 'wiggle'),
});

/** A dataset's values: null for a gap, and undefined where it has no point. */
export function valuesOf({ level, swings, sign, oddity, at }) {
  const values = swings.map((swing) => sign * (level + swing * (level % 3)));
  if (oddity === 'late') return values.fill(null, 0, 2);
  const odd = { zero: 0, null: null, span: null, absent: undefined, flip: -values[at] };
  return oddity in odd ? values.with(at, odd[oddity]) : values;
}

function fillOf(recipe, { look }, s) {
  const odd = {
    unfilled: false,
    'to next': '+1',
    far: '-2',
    'to value': { value: 25 },
    'to axis': true,
  };
  if (look in odd) return odd[look];
  // Filler traces a stack only in an upright chart.
  const fill =
    recipe.fill === 'stack' && (recipe.horizontal || recipe.reversed) ? '-1' : recipe.fill;
  return s === 0 ? 'origin' : fill === 'index' ? s - 1 : fill;
}

function labelsOf({ labels, datasets }) {
  const rows = datasets.map(valuesOf);
  const total = {
    anchor: 'end',
    formatter: (_, { dataIndex }) =>
      `sum ${rows.reduce((sum, row) => sum + (row[dataIndex] ?? 0), 0)}`,
  };
  const lastVisible = (chart) =>
    chart.data.datasets.findLastIndex((_, s) => chart.isDatasetVisible(s));
  const ofChart = {
    values: { formatter: (point) => point.value },
    'own total': { display: false },
    'total by index': { ...total, display: ({ datasetIndex }) => datasetIndex === rows.length - 1 },
    'total on last visible': {
      ...total,
      display: ({ chart, datasetIndex }) => datasetIndex === lastVisible(chart),
    },
  };
  return {
    // Unseen, so that the pixels are those of the bands alone.
    ofChart: { ...ofChart[labels], opacity: 0 },
    ofLast: labels === 'own total' ? { ...total, display: true } : {},
  };
}

/** The chart of a recipe, with nothing painted but its bands. */
export function compose(recipe) {
  const { type, horizontal, reversed, limits } = recipe;
  // Translucent fills that reach behind other bands blend with whichever lie there.
  const blends =
    recipe.fill === 'origin' || recipe.datasets.some(({ look }) => look === 'to value');
  const translucent = recipe.translucent && !blends;
  const [index, value] = horizontal ? 'yx' : 'xy';
  const labels = labelsOf(recipe);
  const datasets = recipe.datasets.map((one, s) => ({
    label: `s${s}`,
    data: valuesOf(one).flatMap((own, t) => (own === undefined ? [] : { t, value: own })),
    type: one.look === 'other kind' ? { line: 'bar', bar: 'line' }[type] : type,
    stack: 'all',
    backgroundColor: `rgba(${INKS[s]}, ${one.look === 'clear' ? 0 : translucent ? 0.5 : 1})`,
    borderWidth: 0,
    pointRadius: 0,
    fill: fillOf(recipe, one, s),
    spanGaps: one.oddity === 'span',
    stepped: one.look === 'stepped' && 'middle',
    borderRadius: one.look === 'cap' ? 3 : 0,
    hidden: one.hidden,
    datalabels: s === recipe.datasets.length - 1 ? labels.ofLast : {},
  }));
  return {
    type,
    data: { datasets },
    options: {
      indexAxis: index,
      parsing: { [`${index}AxisKey`]: 't', [`${value}AxisKey`]: 'value' },
      scales: {
        [index]: {
          type: 'linear',
          stacked: true,
          display: false,
          offset: false,
          min: -1,
          max: POINTS,
        },
        [value]: { stacked: true, display: false, reverse: reversed, ...limits },
      },
      plugins: { legend: false, datalabels: labels.ofChart },
    },
    plugins: recipe.labels === 'none' ? [] : [DataLabels],
  };
}
