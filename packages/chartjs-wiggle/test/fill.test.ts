import { describe, expect, test } from 'vitest';
import { bestOrder, inOrder, sampleSeries } from 'wiggle-conformance';
import { areas, colourOf, differingPixels, draw, expectRestacked } from './support/charts.ts';
import { libraries } from './support/libraries.ts';

const series = sampleSeries();
const best = bestOrder(series);
const horizontal = { indexAxis: 'y', scales: { x: { stacked: true } } };
const filled = (fill, options) => (s) =>
  areas(s, { dataset: (one, i) => ({ fill: fill(i, one) }), options });
const withGap = (name, from, to) =>
  series.map((one) =>
    one.name === name ? { name, values: [...one.values].fill(null, from, to) } : one,
  );

describe.each(libraries)('Chart.js $version', ({ library }) => {
  test.each([
    ["'-1'", (i) => (i ? '-1' : 'origin')],
    ['an index', (i) => (i ? i - 1 : true)],
    ['{ target }', (i) => ({ target: i ? '-1' : 'origin', above: undefined })],
    ["'-1' above 'start'", (i) => (i ? '-1' : 'start')],
    ["'-1' above { value }", (i) => (i ? '-1' : { value: 12 })],
    ['true', () => true],
    ["'stack'", () => 'stack'],
    ["'stack' above 'origin'", (i) => (i ? 'stack' : 'origin')],
    ['false', () => false],
    ['false for one dataset', (i, { name }) => name !== 'D' && (i ? '-1' : 'origin')],
  ])('fill: %s paints as in the reordered chart', (_, fill) => {
    expectRestacked(library, series, filled(fill));
  });

  test.each(['-1', '+1'])('fill: %j on every dataset fills each band', (fill) => {
    const build = filled(() => fill);
    expectRestacked(library, series, build, { buildReordered: areas });
  });

  test("fill: '-1' from the chart's options is followed too", () => {
    const build = filled(() => undefined, { elements: { line: { fill: '-1' } } });
    expectRestacked(library, series, build, { buildReordered: areas });
  });

  test('fill: { above } keeps its colour', () => {
    const fill = (i, { name }) => ({ target: i ? '-1' : 'origin', above: colourOf(name, 0.2) });
    expectRestacked(library, series, filled(fill));
  });

  test('a fill to a line outside the stack stays', () => {
    const build = (s) => {
      const config = filled((i, { name }) => (name === 'E' ? 5 : i ? '-1' : 'origin'))(s);
      config.data.datasets.push({ label: 'Cap', data: Array(12).fill(250), stack: 'cap' });
      return config;
    };
    expectRestacked(library, series, build);
  });

  test.each([
    ['smooth', { tension: 0.4 }],
    ['monotone', { cubicInterpolationMode: 'monotone' }],
    ['stepped', { stepped: 'middle' }],
  ])('%s bands meet their neighbours', (_, style) => {
    expectRestacked(library, series, (s) => areas(s, { dataset: () => style }));
  });

  test.each([
    ['horizontal', horizontal],
    ['reversed', { scales: { y: { stacked: true, reverse: true } } }],
  ])("'-1' and 'stack' fill each band of a %s chart", (_, options) => {
    const build = (s) => areas(s, { options });
    const stackFilled = filled(() => 'stack', options);
    expectRestacked(library, series, build);
    expectRestacked(library, series, stackFilled, { buildReordered: build });
  });

  test("fill: 'stack' stays within its own stack", () => {
    const inStacks = (fill) => (s) =>
      areas(s, { dataset: (_, i) => ({ stack: i < 2 ? 'low' : 'high', fill: fill(i) }) });
    const buildReordered = inStacks((i) => (i === 0 || i === 2 ? 'origin' : '-1'));
    const order = ['B', 'A', 'E', 'C', 'D'];
    const build = inStacks(() => 'stack');
    expectRestacked(library, series, build, { order, wiggleOrder: order, buildReordered });
  });

  test('a band fills to the nearest one of its own sign', () => {
    const signed = series.map(({ name, values }) => ({
      name,
      values: 'BE'.includes(name) ? values.map((value) => -value) : values,
    }));
    const order = ['C', 'E', 'A', 'B', 'D'];
    const buildReordered = filled((i) => (i < 2 ? 'origin' : '-2'));
    expectRestacked(library, signed, areas, { order, wiggleOrder: order, buildReordered });
  });

  test('datasets that change sign are ordered as two stacks', () => {
    const mixed = series.map(({ name, values }) => ({ name, values: values.map((v) => v - 25.5) }));
    expectRestacked(library, mixed, areas);
  });

  test('a band fills past a hidden neighbour', () => {
    const options = { plugins: { filler: { propagate: false } } };
    const chart = draw(library, areas(series, { options }), true);
    chart.hide(series.findIndex(({ name }) => name === best[2]));
    const rest = draw(library, areas(inOrder(series, best.toSpliced(2, 1))));
    expect(differingPixels(chart, rest)).toBe(0);
  });

  test.each([
    ['in the middle', 4, 7, false],
    ['at the start, even with spanGaps,', 0, 3, true],
  ])('a gap %s leaves no hole in the band above', (_, from, to, spanGaps) => {
    const gapped = withGap(best[1], from, to);
    const options = { spanGaps };
    const buildReordered = filled((i) => ['origin', '-1', 'stack', '-1', '-1'][i], options);
    const settings = { order: best, wiggleOrder: best, buildReordered };
    const chart = expectRestacked(library, gapped, (s) => areas(s, { options }), settings);
    const holed = draw(library, areas(inOrder(gapped, best), { options }));
    expect(differingPixels(chart, holed)).toBeGreaterThan(1000);
  });

  test.each([
    ['smooth', { elements: { line: { tension: 0.4 } } }],
    ['horizontal', horizontal],
  ])('in a %s chart, the band above a gap reaches down behind it', (_, options) => {
    const buildReordered = filled((i) => ['origin', '-1', '-2', '-1', '-1'][i], options);
    const settings = { order: best, wiggleOrder: best, buildReordered };
    expectRestacked(library, withGap(best[1], 4, 7), (s) => areas(s, { options }), settings);
  });

  test('spanGaps stacks a gap as 0 and bridges it, as Chart.js does', () => {
    const options = { spanGaps: true, elements: { line: { tension: 0.3 } } };
    expectRestacked(library, withGap('C', 4, 7), (s) => areas(s, { options }));
  });

  test.each(['beforeDraw', 'beforeDatasetsDraw'])('drawTime: %j paints in order', (drawTime) => {
    const build = filled(() => true, { plugins: { filler: { drawTime } } });
    expectRestacked(library, series, build);
  });

  test('lines are restacked with Filler turned off', () => {
    const build = filled(() => false, { plugins: { filler: false } });
    expectRestacked(library, series, build);
  });
});
