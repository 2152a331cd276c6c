// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { bestOrder, captureWarnings } from 'wiggle-conformance';
import { getWiggleOrder } from '../../src/index.ts';
import { areas, cartesian, draw, LABELS, SAMPLE, VERSIONS } from '../support/charts.ts';
import { expectLeftAlone, expectOrders } from '../support/expect.ts';

const VALUES = {
  positive: (v) => v,
  negative: (v) => -v,
  mixed: (v) => v - 25,
  gapped: (v, t, s) => (t === s ? null : v),
};

function withStrategy(stackStrategy, kind) {
  return cartesian(
    areas((values, s) => ({ stackStrategy, data: values.map((v, t) => VALUES[kind](v, t, s)) })),
  );
}

describe.each(VERSIONS)('$title', ({ echarts }) => {
  test.each([
    ['samesign', 'mixed'],
    ['all', 'positive'],
    ['all', 'negative'],
    ['positive', 'gapped'],
    ['negative', 'negative'],
  ])('wiggleOrder reorders stackStrategy %j with %s values', (strategy, kind) => {
    const option = withStrategy(strategy, kind);
    const sample = option.series.map(({ name, data }) => ({ name, values: data }));
    expectOrders(echarts, option, bestOrder(sample));
  });

  test.each([
    ['all', 'gapped'],
    ['all', 'mixed'],
    ['positive', 'mixed'],
    ['negative', 'positive'],
  ])('wiggleOrder leaves stackStrategy %j with %s values alone', (strategy, kind) => {
    expectLeftAlone(echarts, withStrategy(strategy, kind), `stackStrategy '${strategy}'`);
  });

  test('wiggleOrder leaves polar bars alone', () => {
    const option = {
      animation: false,
      polar: {},
      angleAxis: { type: 'category', data: LABELS },
      radiusAxis: {},
      series: areas(() => ({ type: 'bar', coordinateSystem: 'polar' })),
    };
    expectLeftAlone(echarts, option, 'polar bars');
  });

  test.each([
    { type: 'bar', itemStyle: { color: 'transparent' } },
    { type: 'bar', itemStyle: { color: 'rgba(0, 0, 0, 0)' } },
    { areaStyle: undefined, lineStyle: { opacity: 0 } },
  ])('wiggleOrder leaves a stack that floats on %j alone', (spacer) => {
    expectLeftAlone(echarts, cartesian(areas((_, s) => (s ? {} : spacer))), 'invisible series "A"');
  });

  test('wiggleOrder orders the other stacks of the chart', () => {
    const warnings = captureWarnings();
    const floating = {
      name: 'Gap',
      type: 'bar',
      stack: 'fall',
      itemStyle: { opacity: 0 },
      data: [1],
    };
    const series = [floating, { ...floating, name: 'Step', itemStyle: {} }, ...areas()];
    const chart = draw(echarts, cartesian(series, { wiggleOrder: true }));
    expect(getWiggleOrder(chart)).toMatchObject([{ stack: 'total', order: bestOrder(SAMPLE) }]);
    expect(warnings).toEqual([expect.stringContaining('"fall" is drawn as written')]);
  });
});
