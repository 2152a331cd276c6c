import * as latest from 'chart.js';
import Annotation from 'chartjs-plugin-annotation';
import DataLabels from 'chartjs-plugin-datalabels';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { bestOrder, captureWarnings, obeys, sampleSeries } from 'wiggle-conformance';
import { getWiggleOrder } from '../src/index.ts';
import { areas, differingPixels, draw, fromZero } from './support/charts.ts';
import './support/libraries.ts';

const series = sampleSeries();
const WRITTEN = [...'ABCDE'];
const BARS = { x: { stacked: true }, y: { stacked: true } };

/** Gives some datasets, by name, further options. */
function chartWith(changes, { type = 'line', options, plugins = [], outside = [] } = {}) {
  const dataset = ({ name, values }) => {
    const change = changes[name] ?? changes.all ?? {};
    return typeof change === 'function' ? change(values) : change;
  };
  const config = areas(series, {
    type,
    dataset,
    options: { ...(type === 'bar' && { scales: structuredClone(BARS) }), ...options },
  });
  config.data.datasets.push(...outside);
  return { ...config, plugins };
}

/** Checks that just these datasets are held, and that the others take their best order. */
function expectHeld(config, names) {
  const chart = draw(latest, config, true);
  const [{ order, held }] = getWiggleOrder(chart);
  expect(held.map(({ name }) => name).sort()).toEqual([...names]);
  const isHeld = (other) => obeys(other, { inPlace: [...names] }, WRITTEN);
  expect(order).toEqual(bestOrder(series, {}, isHeld));
  return chart;
}

describe('lines', () => {
  test.each([
    ['a lower bound without a fill', { A: { fill: false } }, 'A'],
    ["a first dataset whose '-1' finds nothing", { A: { fill: '-1' } }, 'A'],
    [
      'a line of width 0 among plain lines',
      { all: { fill: false }, B: { fill: false, borderWidth: 0 } },
      'B',
    ],
    [
      'a clear line among plain lines',
      { all: { fill: false }, B: { fill: false, borderColor: '#0000' } },
      'B',
    ],
    [
      'a fill in a clear colour',
      { C: { fill: { target: '-1', above: 'transparent', below: 'transparent' } } },
      'C',
    ],
    [
      'a fill that a callback makes clear',
      { C: { backgroundColor: () => 'rgb(0 0 0 / 0%)' } },
      'C',
    ],
    ["both ends of a fill to '+1'", { B: { fill: '+1' } }, 'BC'],
    ["both ends of a fill to '-2'", { E: { fill: '-2' } }, 'CE'],
    ['a fill to a value', { E: { fill: { value: 250 } } }, 'E'],
    [
      'a fill to a value, and the band that it covers',
      { A: { fill: { value: Math.min(...series[0].values) + 1 } } },
      'AB',
    ],
    ["a fill to 'end'", { E: { fill: 'end' } }, 'E'],
    ['a fill to the axis among fills to neighbours', { C: { fill: true } }, 'C'],
    ['nothing for points without lines', { all: { fill: false, showLine: false } }, ''],
  ])('hold %s', (_, changes, names) => {
    expectHeld(chartWith(changes), names);
  });

  test.each([
    ['from', {}, { fill: '-1' }],
    ["with 'stack' from", {}, { fill: 'stack' }],
    ['to', { E: { fill: 5 } }, {}],
  ])('hold the end of a fill %s a line outside the stack', (_, changes, own) => {
    const outside = [{ label: 'Limit', data: Array(12).fill(250), stack: 'limit', ...own }];
    expectHeld(chartWith(changes, { outside }), 'E');
  });

  test('hold one with two points at one x', () => {
    const points = (values) => values.map((y, t) => ({ x: `t${t}`, y }));
    const twice = (values) => ({ data: [...points(values), { x: 't11', y: values[11] }] });
    expectHeld(chartWith({ B: twice }), 'B');
  });

  test('keep one that lacks a point outside those that it was written on', () => {
    const lacking = (values) => ({
      data: values.map((y, t) => ({ x: `t${t}`, y })).toSpliced(5, 1),
    });
    const [{ order, held }] = getWiggleOrder(draw(latest, chartWith({ E: lacking }), 'reverse'));
    expect([order, held.map(({ name }) => name)]).toEqual([[...'DCBAE'], ['E']]);
  });

  test.each([{ stepped: true }, { spanGaps: 0.5 }])(
    'keep one with %j between the same others',
    (C) => {
      expect(getWiggleOrder(draw(latest, chartWith({ C }), 'reverse'))[0].order).toEqual([
        ...'BACED',
      ]);
    },
  );

  test("hold all with stacked: 'single' and both signs", () => {
    const options = { scales: { y: { stacked: 'single' } } };
    const negated = (values) => ({ data: values.map((value) => -value) });
    const [{ order, held }] = getWiggleOrder(
      draw(latest, chartWith({ B: negated }, { options }), true),
    );
    expect([order, held.length]).toEqual([WRITTEN, 5]);
  });

  test.each(['+1', '-1', '-2'])(
    'in the order as written, fill: %j paints as without the option',
    (fill) => {
      const [actual, plain] = [WRITTEN, undefined].map((option) =>
        draw(latest, chartWith({ all: { fill } }), option),
      );
      expect(differingPixels(actual, plain)).toBe(0);
    },
  );
});

describe('bars', () => {
  const lastIsRound = ({ datasetIndex }) => (datasetIndex === 4 ? 8 : 0);

  test.each([
    ['one that is clear in one column', { A: { backgroundColor: ['red', 'red', '#fff0'] } }, 'A'],
    [
      'one that a callback makes clear',
      { B: { backgroundColor: ({ dataIndex }) => (dataIndex === 7 ? 'transparent' : 'red') } },
      'B',
    ],
    ['one with only an outline', { A: { backgroundColor: 'transparent', borderWidth: 1 } }, 'A'],
    ['one that floats', { C: (values) => ({ data: values.map((value) => [2, value]) }) }, 'C'],
    ['one with a base', { A: { base: 3 } }, 'A'],
    ['a cap of single corners', { E: { borderRadius: { topLeft: 8, topRight: 8 } } }, 'E'],
    ['a cap from a callback', { all: { borderRadius: lastIsRound } }, 'E'],
    ['nothing for colours by column', { all: { backgroundColor: ['red', 'blue'] } }, ''],
    [
      'nothing for a colour that needs the layout',
      { all: { backgroundColor: ({ chart }) => (chart.chartArea.top ? 'red' : 'blue') } },
      '',
    ],
  ])('hold %s', (_, changes, names) => {
    expectHeld(chartWith(changes, { type: 'bar', options: { plugins: { legend: false } } }), names);
  });
});

describe('beside chartjs-plugin-datalabels', () => {
  const sum = ({ chart, dataIndex }) =>
    chart.data.datasets.reduce((total, { data }) => total + data[dataIndex], 0);
  const isLast = ({ chart, datasetIndex }) => datasetIndex === chart.data.datasets.length - 1;
  const isTop = ({ chart, datasetIndex }) =>
    datasetIndex === chart.getSortedVisibleDatasetMetas().at(-1).index;
  const total = { anchor: 'end', formatter: (_, context) => sum(context) };
  const runningSum = (_, { chart, dataIndex, datasetIndex }) =>
    chart.data.datasets
      .slice(0, datasetIndex + 1)
      .reduce((own, { data }) => own + data[dataIndex], 0);

  test.each([
    ['nothing for plain values', {}, {}, ''],
    [
      'nothing for shares',
      { formatter: (value, context) => (value / sum(context)).toFixed(2) },
      {},
      '',
    ],
    [
      'nothing for an index that finds the own name',
      { formatter: (_, { chart, datasetIndex }) => chart.data.datasets[datasetIndex].label },
      {},
      '',
    ],
    ['nothing for a dataset without labels', {}, { B: { datalabels: { display: false } } }, ''],
    ['a total among values', {}, { E: { datalabels: total } }, 'E'],
    ['a total in a named label', {}, { E: { datalabels: { labels: { value: {}, total } } } }, 'E'],
    ['a total that is shown by index', { ...total, display: isLast }, {}, 'E'],
    [
      'a total that is worded by index',
      { formatter: (_, context) => (isLast(context) ? sum(context) : null) },
      {},
      'E',
    ],
    ['all that a click could hand the total', { ...total, display: isTop }, {}, 'ABCDE'],
    ['all with running sums', { formatter: runningSum }, {}, 'ABCDE'],
    ['an empty dataset with labels', {}, { E: { data: Array(12).fill(0) } }, undefined],
  ])('hold %s', (_, datalabels, changes, names) => {
    const config = chartWith(changes, {
      type: 'bar',
      options: { plugins: { datalabels } },
      plugins: [DataLabels],
    });
    if (names !== undefined) expectHeld(config, names);
    else expect(getWiggleOrder(draw(latest, config, 'smallestFirst'))[0].order.at(-1)).toBe('E');
  });
});

describe('beside chartjs-plugin-annotation', () => {
  const heightOf = (count) =>
    series.slice(0, count).reduce((sum, { values }) => sum + values[3], 0);

  test.each([
    ['the band under a label', { type: 'label', xValue: 't3', yValue: heightOf(2) + 1 }, 'C'],
    ['the line under a point', { type: 'point', xValue: 3, yValue: heightOf(2) }, 'B'],
    ['nothing for a point on the total', { type: 'point', xValue: 3, yValue: heightOf(5) }, ''],
    ['nothing for a threshold', { type: 'line', yMin: 50, yMax: 50 }, ''],
  ])('hold %s', (_, annotation, names) => {
    latest.Chart.register(Annotation);
    onTestFinished(() => latest.Chart.unregister(Annotation));
    const options = { plugins: { annotation: { annotations: [annotation] } } };
    expectHeld(chartWith({}, { options }), names);
  });

  test.each([
    ['center', { type: 'line', yMin: 50, yMax: 50 }, false],
    ['normalize', { type: 'point', xValue: 3, yValue: 20 }, false],
    ['normalize', { type: 'line', scaleID: 'y', value: 150 }, false],
    ['normalize', { type: 'line', yMin: 50, yMax: 50 }, true],
    ['center', { type: 'line', xMin: 3, xMax: 3 }, true],
  ])('offset %s beside %j is drawn: %s', (offset, annotation, isDrawn) => {
    latest.Chart.register(Annotation);
    onTestFinished(() => latest.Chart.unregister(Annotation));
    const warnings = captureWarnings();
    const options = { plugins: { annotation: { annotations: [annotation] } } };
    const { min, max } = draw(latest, chartWith({}, { options }), { offset }).scales.y;
    expect(min < 0 || max === 100).toBe(isDrawn);
    expect(warnings).toEqual(isDrawn ? [] : [expect.stringContaining('annotation')]);
  });
});

describe('beside chartjs-plugin-stacked100', () => {
  let Stacked100;
  beforeAll(async () => {
    vi.stubGlobal('self', globalThis);
    const loaded = (await import('chartjs-plugin-stacked100')).default;
    Stacked100 = loaded.default ?? loaded;
    vi.unstubAllGlobals();
  });

  test('hiding a dataset rewrites the values, and moves no other', () => {
    const options = { plugins: { stacked100: { enable: true } } };
    const config = fromZero(chartWith({}, { type: 'bar', options, plugins: [Stacked100] }));
    const chart = draw(latest, config, { minGain: 0 });
    const [{ order }] = getWiggleOrder(chart);
    for (const [s, name] of WRITTEN.entries()) {
      chart.hide(s);
      chart.update();
      expect(getWiggleOrder(chart)).toMatchObject([
        { order: order.filter((other) => other !== name), held: [] },
      ]);
      chart.show(s);
    }
  });
});
