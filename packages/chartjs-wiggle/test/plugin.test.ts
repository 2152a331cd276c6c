import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bestOrder, captureWarnings, expectSamePicture, sampleSeries } from 'wiggle-conformance';
import { getWiggleOrder, WiggleOrder } from '../src/index.ts';
import { areas, differingPixels, draw, expectRestacked, pictureOf } from './support/charts.ts';
import { libraries } from './support/libraries.ts';

const series = sampleSeries();
const best = bestOrder(series);
const orderOf = (chart) => getWiggleOrder(chart)[0]?.order;

describe.each(libraries)('Chart.js $version', ({ library }) => {
  test('the first render is the only one, and is reordered', () => {
    const painted = [];
    const plugins = [{ id: 'spy', afterDraw: (chart) => painted.push(orderOf(chart)) }];
    draw(library, { ...areas(series), plugins }, true);
    expect(painted).toEqual([best]);
  });

  test('a chart without the option is left alone', () => {
    expect(getWiggleOrder(draw(library, areas(series)))).toEqual([]);
  });

  test('the value axis starts at the band that is now lowest', () => {
    const raised = series.with(3, { name: 'D', values: series[3].values.map((v) => v + 300) });
    const order = [...'DABCE'];
    const chart = expectRestacked(library, raised, areas, { order, wiggleOrder: order });
    expect(chart.scales.y.min).toBeGreaterThanOrEqual(300);
  });

  test.each([true, 'auto', best, { p: 1 }])('options.plugins.wiggleOrder takes %j', (option) => {
    const options = { plugins: { wiggleOrder: option } };
    expect(orderOf(draw(library, areas(series, { options })))).toEqual(best);
  });

  test('Chart.defaults.wiggleOrder applies unless a chart says false', () => {
    library.Chart.defaults.wiggleOrder = true;
    onTestFinished(() => delete library.Chart.defaults.wiggleOrder);
    expect(orderOf(draw(library, areas(series)))).toEqual(best);
    expect(orderOf(draw(library, areas(series), false))).toBeUndefined();
  });

  test('WiggleOrder works as an inline plugin', () => {
    library.Chart.unregister(WiggleOrder);
    onTestFinished(() => library.Chart.register(WiggleOrder));
    expectRestacked(library, series, (s) => ({ ...areas(s), plugins: [WiggleOrder] }));
  });

  test('disabling the plugin restores the chart as written', () => {
    const chart = draw(library, areas(series), true);
    chart.options.plugins.wiggleOrder = false;
    chart.update();
    const written = draw(library, areas(series));
    expect(differingPixels(chart, written)).toBe(0);
    expectSamePicture(pictureOf(chart), pictureOf(written));
    expect(getWiggleOrder(chart)).toEqual([]);
  });

  test('a setting changed through chart.options takes effect', () => {
    const chart = draw(library, areas(series), { pin: { top: ['A'] } });
    chart.options.wiggleOrder.pin.top = ['B'];
    chart.update();
    expect(orderOf(chart).at(-1)).toBe('B');
    chart.options.wiggleOrder = { ...chart.options.wiggleOrder, legend: 'stack' };
    chart.update();
    expect(chart.legend.legendItems[0].text).toBe('B');
  });

  test('a function in the option is reported, not called', () => {
    const warnings = captureWarnings();
    const method = vi.fn(() => 'auto');
    expect(orderOf(draw(library, areas(series), { method }))).toBeUndefined();
    expect(method).not.toHaveBeenCalled();
    expect(warnings).toEqual([expect.stringContaining('method')]);
  });

  test("offset: 'wiggle' warns once, and orders for the zero baseline", () => {
    const warnings = captureWarnings();
    const chart = draw(library, areas(series), { offset: 'wiggle' });
    chart.update();
    expect(differingPixels(chart, draw(library, areas(series), true))).toBe(0);
    expect(warnings).toEqual([expect.stringContaining('baseline')]);
  });

  test('a plugin that defers the first update does no harm', () => {
    const warnings = captureWarnings();
    let ready = false;
    const plugins = [
      { id: 'deferred', beforeDatasetsUpdate: () => ready, beforeDraw: () => ready },
    ];
    const chart = draw(library, { ...areas(series), plugins }, true);
    ready = true;
    chart.update();
    expectSamePicture(pictureOf(chart), pictureOf(draw(library, areas(series), true)));
    expect(warnings).toEqual([]);
  });
});
