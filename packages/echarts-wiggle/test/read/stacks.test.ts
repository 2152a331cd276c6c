import { describe, expect, test } from 'vitest';
import { bestOrder, costOf, sampleSeries } from 'wiggle-conformance';
import { getWiggleOrder } from '../../src/index.ts';
import { areas, bars, cartesian, draw, LABELS, SAMPLE, VERSIONS } from '../support/charts.ts';
import {
  expectDrawnAs,
  expectHeld,
  expectLeftAlone,
  expectOrders,
  listInOrder,
} from '../support/expect.ts';

const BEST = bestOrder(SAMPLE);
const NAMES = SAMPLE.map(({ name }) => name);
const day = (t) => Date.UTC(2024, 0, 1 + t);
const TIME = { xAxis: { type: 'time' } };
const withData = (toItem) =>
  areas((values, s) => ({ data: values.map((v, t) => toItem(v, t, s)) }));
const mapSample = (change) =>
  SAMPLE.map(({ name, values }, s) => ({ name, values: values.map((v, t) => change(v, t, s)) }));
const ROWS = LABELS.map((label, t) => [label, ...SAMPLE.map(({ values }) => values[t])]);
const fromDataset = (source, extra) =>
  cartesian(
    areas((_, s) => ({ data: undefined, ...extra(s) })),
    { dataset: { source }, xAxis: { type: 'category' } },
  );
const byName = (s) => ({ encode: { x: 'when', y: NAMES[s] } });

const SAME_DATA = {
  numbers: cartesian(),
  'numeric strings': cartesian(withData(String)),
  'items with a value': cartesian(withData((value) => ({ value }))),
  'pairs with a category': cartesian(withData((v, t) => [LABELS[t], v])),
  'categories in another order in each series': cartesian(
    areas((values, s) => {
      const pairs = values.map((v, t) => [LABELS[t], v]);
      return { type: 'bar', data: [...pairs.slice(s), ...pairs.slice(0, s)] };
    }),
  ),
  'typed arrays': cartesian(
    areas((values) => ({
      dimensions: ['x', 'y'],
      data: new Float64Array(values.flatMap((v, t) => [day(t), v])),
    })),
    TIME,
  ),
  'a dataset of rows': fromDataset([['when', ...NAMES], ...ROWS], byName),
  'a dataset of objects': fromDataset(
    ROWS.map(([when, ...row]) => ({
      when,
      ...Object.fromEntries(NAMES.map((n, s) => [n, row[s]])),
    })),
    byName,
  ),
  'a dataset of columns': fromDataset(
    { when: LABELS, ...Object.fromEntries(SAMPLE.map(({ name, values }) => [name, values])) },
    byName,
  ),
  'a dataset laid out by row': fromDataset(
    [['when', ...LABELS], ...SAMPLE.map(({ name, values }) => [name, ...values])],
    (s) => ({ seriesLayoutBy: 'row', encode: { x: 0, y: s + 1 } }),
  ),
  'filtered datasets': cartesian(
    areas((_, s) => ({ data: undefined, datasetIndex: s + 1, encode: { x: 0, y: 1 } })),
    {
      dataset: [
        {
          source: SAMPLE.flatMap(({ name, values }) => values.map((v, t) => [LABELS[t], v, name])),
        },
        ...NAMES.map((eq) => ({ transform: { type: 'filter', config: { dimension: 2, eq } } })),
      ],
    },
  ),
  'a time axis': cartesian(
    withData((v, t) => [new Date(day(t)).toISOString(), v]),
    TIME,
  ),
  'times that run backwards': cartesian(
    areas((values) => ({ data: values.map((v, t) => [day(t), v]).reverse() })),
    TIME,
  ),
  'shuffled times': cartesian(
    areas((values) => ({
      type: 'bar',
      data: values.map((_, i) => (i * 5) % 12).map((t) => [day(t), values[t]]),
    })),
    TIME,
  ),
  'a repeated time': cartesian(
    withData((v, t) => [day(t === 4 ? 3 : t), v]),
    TIME,
  ),
  'an inverted axis': cartesian(areas(), { yAxis: { inverse: true } }),
  'lines without areas': cartesian(areas(() => ({ areaStyle: undefined }))),
  'areas without lines': cartesian(areas(() => ({ lineStyle: { opacity: 0 } }))),
  'some smooth lines': cartesian(areas((_, s) => ({ smooth: s / 5 }))),
  'stepped lines': cartesian(areas(() => ({ step: 'middle' }))),
  bars: cartesian(areas(() => ({ type: 'bar', itemStyle: { borderColor: '#fff' } }))),
  'horizontal bars': cartesian(
    areas(() => ({ type: 'bar' })),
    { xAxis: { type: 'value' }, yAxis: { type: 'category', data: LABELS } },
  ),
  'polar lines': {
    animation: false,
    polar: {},
    angleAxis: { type: 'category', data: LABELS },
    radiusAxis: {},
    series: areas(() => ({ coordinateSystem: 'polar' })),
  },
  'an unstacked series among them': cartesian(
    areas().toSpliced(2, 0, { name: 'Target', type: 'line', data: SAMPLE[0].values }),
  ),
  'a zoomed x axis': cartesian(areas(), { dataZoom: { type: 'inside', start: 20, end: 60 } }),
};

describe.each(VERSIONS)('$title', ({ echarts, major }) => {
  test.each(Object.entries(SAME_DATA))('wiggleOrder reorders %s', (_, option) => {
    const chart = expectOrders(echarts, option, BEST);
    expect(getWiggleOrder(chart)[0].cost).toBeCloseTo(costOf(SAMPLE, BEST));
  });

  test.each([null, undefined, NaN, '-'])('wiggleOrder counts %s as a gap', (gap) => {
    const holed = (filler) => mapSample((v, t, s) => ((t + s) % 4 ? v : filler));
    expectOrders(echarts, cartesian(bars(undefined, holed(gap))), bestOrder(holed(0)));
  });

  test('wiggleOrder matches categories that some series lack', () => {
    const series = bars((values, s) => ({
      data: values.map((v, t) => [LABELS[t], v]).filter((_, t) => t !== 2 * s),
    }));
    expectOrders(
      echarts,
      cartesian(series),
      bestOrder(mapSample((v, t, s) => (t === 2 * s ? 0 : v))),
    );
  });

  test('wiggleOrder reorders time series that end early', () => {
    const series = bars((values, s) => ({
      data: values.map((v, t) => [day(t), v]).slice(0, 12 - s),
    }));
    const best = bestOrder(mapSample((v, t, s) => (t < 12 - s ? v : 0)));
    expectOrders(echarts, cartesian(series, TIME), best);
  });

  test.each([
    ['negative', (v) => -v],
    ['mixed', (v) => v - 25.5],
  ])('wiggleOrder reorders %s values', (_, change) => {
    const sample = mapSample(change);
    for (const type of ['line', 'bar']) {
      expectOrders(echarts, cartesian(areas(() => ({ type }), sample)), bestOrder(sample));
    }
  });

  test('wiggleOrder weighs uneven times by their spacing', () => {
    const x = LABELS.map((_, t) => day(t * t));
    const option = cartesian(
      withData((v, t) => [x[t], v]),
      { ...TIME, wiggleOrder: { p: 2 } },
    );
    const order = bestOrder(SAMPLE, { p: 2, x });
    const [report] = getWiggleOrder(draw(echarts, option));
    expect(report.order).toEqual(order);
    expect(report.cost / costOf(SAMPLE, order, { p: 2, x })).toBeCloseTo(1);
  });

  test('wiggleOrder orders each stack by itself', () => {
    const second = sampleSeries(2).map(({ name, values }) => ({ name: `${name}2`, values }));
    const right = areas(() => ({ type: 'bar', stack: 'right', yAxisIndex: 1 }), second);
    const series = areas(() => ({ type: 'bar' })).flatMap((left, s) => [left, right[s]]);
    const option = cartesian(series, { yAxis: [{}, {}] });
    const chart = expectOrders(echarts, option, BEST, bestOrder(second));
    expect(getWiggleOrder(chart).map(({ stack }) => stack)).toEqual(['total', 'right']);
  });

  test('wiggleOrder follows the dimension that ECharts stacks on two value axes', () => {
    const pairs = (stacksX) =>
      cartesian(
        withData((v, t) => (stacksX ? [v, t] : [t, v])),
        { xAxis: { type: 'value' } },
      );
    expectOrders(echarts, pairs(major === 5), BEST);
    expectLeftAlone(echarts, pairs(major !== 5), 'differ in position');
  });

  test('wiggleOrder leaves time series with different times alone', () => {
    const series = withData((v, t, s) => [day(t + s), v]);
    expectLeftAlone(echarts, cartesian(series, TIME), 'differ in position');
  });

  test.each([0, 2])('wiggleOrder holds series %i if only its times differ', (stray) => {
    const series = withData((v, t, s) => [day(s === stray ? t + 1 : t), v]);
    expectHeld(echarts, cartesian(series, TIME), NAMES[stray], /differ in position/);
  });

  test('wiggleOrder holds a series that repeats a category', () => {
    const series = withData((v, t, s) => [LABELS[s === 2 ? t % 10 : t], v]);
    const option = cartesian(series.map((one) => ({ ...one, type: 'bar' })));
    const chart = expectHeld(echarts, option, 'C', /two values at one position/);
    expectDrawnAs(echarts, chart, option, listInOrder(option, [getWiggleOrder(chart)[0].order]));
  });

  test.each([{}, { notMerge: true }])('names that carry a live figure stay calm with %j', (how) => {
    const live = (seed) =>
      cartesian(
        areas((values, s) => ({ name: `${NAMES[s]} ${values[0]}` }), sampleSeries(seed)),
        { wiggleOrder: { minGain: 0.9 } },
      );
    const chart = draw(echarts, live(1));
    const slid = live(1);
    for (const one of slid.series) {
      one.data = [...one.data.slice(1), one.name[0] === BEST[0] ? 90 : 20];
      one.name = `${one.name[0]} ${one.data[0]}`;
    }
    const initials = (drawn) => getWiggleOrder(drawn)[0].order.map(([initial]) => initial);
    expect(initials(draw(echarts, slid))).not.toEqual(BEST);
    chart.setOption(slid, how);
    expect(initials(chart)).toEqual(BEST);
  });

  test('a report leaves out the points that only a hidden series has', () => {
    const series = bars((values, s) => ({ data: s === 0 ? values : values.slice(0, 8) }));
    const chart = draw(echarts, cartesian(series, { wiggleOrder: { minGain: 0 } }));
    const first = structuredClone(getWiggleOrder(chart));
    chart.dispatchAction({ type: 'legendUnSelect', name: 'A' });
    const order = first[0].order.filter((name) => name !== 'A');
    const shown = SAMPLE.map(({ name, values }) => ({ name, values: values.slice(0, 8) }));
    expect(getWiggleOrder(chart)).toMatchObject([
      { order, cost: expect.closeTo(costOf(shown, order)) },
    ]);
    chart.dispatchAction({ type: 'legendSelect', name: 'A' });
    expect(getWiggleOrder(chart)).toEqual(first);
  });

  test('wiggleOrder orders by all points, whatever is sampled', () => {
    const long = sampleSeries(3, 4, 1500);
    const series = areas(() => ({ sampling: 'lttb', showSymbol: false }), long);
    const option = cartesian(series, { xAxis: { data: long[0].values.map((_, t) => t) } });
    const chart = expectOrders(echarts, option, bestOrder(long));
    expect(chart.getModel().getSeriesByIndex(0).getData().count()).toBeLessThan(1500);
    expect(getWiggleOrder(chart)[0].cost).toBeCloseTo(costOf(long, bestOrder(long)));
  });

  test('wiggleOrder keeps decimal totals exact under a y zoom', () => {
    const series = areas((_, s) => ({ data: [[0.1, 0.2][s]], type: 'bar' })).slice(0, 2);
    const option = cartesian(series, {
      dataZoom: { type: 'inside', yAxisIndex: 0, startValue: 0, endValue: 0.3 },
    });
    const chart = draw(echarts, { ...option, wiggleOrder: ['B', 'A'] });
    expectDrawnAs(echarts, chart, option, listInOrder(option, [['B', 'A']]));
    expect(chart.getModel().getSeriesByName('A')[0].getData().count()).toBe(1);
  });

  test.each([
    ['repeated', (s) => (s % 2 ? 'Odd' : 'Even'), (s) => (s % 2 ? 'Odd' : 'Even')],
    ['missing', () => undefined, (s) => `series ${s}`],
  ])('wiggleOrder reorders series with %s names', (_, nameOf, reportedAs) => {
    const option = cartesian(
      areas((_, s) => ({ id: NAMES[s], name: nameOf(s), color: `#${s}0f` })),
    );
    const order = BEST.map((name) => NAMES.indexOf(name));
    const chart = draw(echarts, { ...option, wiggleOrder: true });
    expectDrawnAs(echarts, chart, option, cartesian(order.map((s) => option.series[s])));
    expect(getWiggleOrder(chart)[0].order).toEqual(order.map(reportedAs));
  });

  test('wiggleOrder knows the names that a dataset gives', () => {
    const option = fromDataset([['when', ...NAMES], ...ROWS], () => ({ name: undefined }));
    expect(getWiggleOrder(draw(echarts, { ...option, wiggleOrder: true }))[0].order).toEqual(BEST);
  });

  test.each([[[0]], [[0, 1, 2, 3, 4]], [[NAMES.indexOf(BEST[0])]]])(
    "wiggleOrder overrides stackOrder: 'seriesDesc' on the series %j",
    (marked) => {
      const option = cartesian(
        areas((_, s) => (marked.includes(s) ? { stackOrder: 'seriesDesc' } : {})),
      );
      const chart = draw(echarts, { ...option, wiggleOrder: true });
      expectDrawnAs(echarts, chart, option, listInOrder(cartesian(), [BEST]));
      const written = major === 6 && marked.includes(0) ? NAMES.toReversed() : NAMES;
      expect(getWiggleOrder(chart)[0].inputCost).toBeCloseTo(costOf(SAMPLE, written));
      expect(chart.getOption().series).toEqual(draw(echarts, option).getOption().series);
    },
  );
});
