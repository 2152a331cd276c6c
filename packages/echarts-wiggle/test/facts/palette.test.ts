import { describe, expect, test } from 'vitest';
import { dealColors } from '../../src/facts/palette.ts';
import { bars, cartesian, draw, only, VERSIONS } from '../support/charts.ts';

const before = (series) => [series, ...bars()];

const CHARTS = {
  'the default palette': [cartesian(bars())],
  'a short palette': [cartesian(bars(), { color: ['red', 'blue'] })],
  'a theme': [cartesian(bars()), 'dark'],
  'layers of palettes': [
    cartesian(bars(), { colorLayer: [['red'], [...'123456'].map((n) => `#00${n}`)] }),
  ],
  "a series' own colour": [cartesian(bars(only(1, { itemStyle: { color: 'red' } })))],
  "a series' own palette": [cartesian(bars(only(1, { color: ['red', 'blue'] })))],
  'a callback': [cartesian(bars(only(1, { itemStyle: { color: () => 'red' } })))],
  'an automatic border': [
    cartesian(bars(only(1, { itemStyle: { color: 'red', borderColor: 'auto' } }))),
  ],
  'a repeated name': [cartesian(bars(only(2, { name: 'A' })))],
  'a hidden series': [cartesian(bars(), { legend: { selected: { B: false } } })],
  'a pie': [cartesian(before({ type: 'pie', data: [1, 2] }))],
  'a boxplot': [cartesian(before({ type: 'boxplot', data: [] }))],
  candlesticks: [cartesian(before({ type: 'candlestick', data: [] }))],
  lines: [cartesian(before({ type: 'lines', coordinateSystem: 'cartesian2d', data: [] }))],
};

describe.each(VERSIONS)('$title', ({ echarts }) => {
  test.each(Object.entries(CHARTS))('dealColors agrees with ECharts given %s', (_, setup) => {
    const fillsOf = (chart) =>
      chart
        .getModel()
        .getSeriesByType('bar')
        .map((series) => series.getData().getVisual('style').fill);
    const chart = draw(echarts, ...setup);
    const fills = fillsOf(chart);
    const colors = dealColors(chart.getModel());
    expect(
      chart
        .getModel()
        .getSeriesByType('bar')
        .map((one) => colors.get(one)),
    ).toEqual(fills);
    chart.setOption({ wiggleOrder: true });
    expect(fillsOf(chart)).toEqual(fills);
  });
});
