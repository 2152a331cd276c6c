import { describe, expect, test } from 'vitest';
import { type CostOptions, type Offset, stackBaseline } from 'wiggle-core';
import { bandOf, expectHeights, visibleThickness } from '../drawing.ts';
import type { DrivenChart, NamedSeries, Scene } from '../driver.ts';
import { bestOrder, costOf, inOrder, sampleSeries } from '../oracle.ts';
import { expectSamePicture } from '../picture.ts';
import { captureWarnings } from '../warnings.ts';
import { drawingOf, namesOf, orderOf, type Stage } from './stage.ts';

const OFFSETS: Offset[] = ['normalize', 'center', 'wiggle'];

const LAYOUTS: Partial<Scene>[] = [
  { mark: 'area' },
  { mark: 'bar' },
  { mark: 'area', horizontal: true },
  { mark: 'bar', horizontal: true },
];

export function testShapes(stage: Stage): void {
  const series = stage.listed(sampleSeries());
  for (const offset of OFFSETS) describe(offset, () => testShape(stage, series, { offset, p: 2 }));

  const signed = series.map((one, s) =>
    s % 2 ? { ...one, values: one.values.map((v) => -v) } : one,
  );

  test.runIf(stage.has('negative shapes')).each(['normalize', 'center'] as const)(
    'offset: %j keeps negative values below the baseline',
    async (offset) => {
      const chart = await stage.drawScene({ mark: 'bar', series: signed, wiggleOrder: { offset } });
      await expectShape(chart, signed, { offset });
    },
  );

  const spaced = series.map((one, s) => (s === 0 ? { ...one, color: 'transparent' } : one));
  const UNTRUE: [string, Offset, Scene][] = [
    ['negative values', 'wiggle', { series: signed }],
    ['a spacer', 'normalize', { series: spaced }],
  ];
  if (stage.has('log'))
    UNTRUE.push(['a logarithmic axis', 'center', { series, axis: { log: true } }]);

  test.each(UNTRUE)(
    'with %s, offset: %j warns once, and the order is for what is drawn',
    async (_, offset, scene) => {
      const warnings = captureWarnings();
      const chart = await stage.drawScene({ ...scene, mark: 'bar', wiggleOrder: { offset } });
      const unshaped = await stage.drawScene({ ...scene, mark: 'bar', wiggleOrder: true });
      expect(await chart.report()).toEqual(await unshaped.report());
      expect((await chart.picture()).geometry).toEqual((await unshaped.picture()).geometry);
      await chart.resize();
      expect(warnings.filter((warning) => warning.includes('-wiggle: '))).toEqual([
        expect.stringContaining(offset),
      ]);
    },
  );
}

function testShape(stage: Stage, series: NamedSeries[], options: CostOptions): void {
  test.each(LAYOUTS)(
    "%j has core's borders in the best order, and the real values",
    async (layout) => {
      const warnings = captureWarnings();
      const chart = await stage.drawScene({ ...layout, series, wiggleOrder: options });
      await expectShape(chart, series, options);
      const least = costOf(series, bestOrder(series, options), options);
      expect((await chart.report())[0].cost).toBeCloseTo(least, 6);
      expect(Object.fromEntries((await drawingOf(chart)).values)).toEqual(
        Object.fromEntries(series.map(({ name, values }) => [name, values])),
      );
      const plain = await stage.drawScene({ ...layout, series });
      expect(JSON.stringify(chart.userObjects())).toBe(JSON.stringify(plain.userObjects()));
      expect(warnings).toEqual([]);
    },
  );

  test('is drawn in the order as written too', async () => {
    const chart = await stage.draw(series, { ...options, order: 'written' });
    expect(await orderOf(chart)).toEqual(namesOf(series));
    await expectShape(chart, series, options);
  });

  test('is refitted when a series is hidden, in the same order', async () => {
    const chart = await stage.draw(series, { ...options, minGain: 0 });
    const order = await orderOf(chart);
    await chart.setHidden(order[1], true);
    expect(await orderOf(chart)).toEqual(order.toSpliced(1, 1));
    await expectShape(chart, series, options);
    await chart.setHidden(order[1], false);
    expect(await orderOf(chart)).toEqual(order);
    await expectShape(chart, series, options);
  });

  test('outlasts hover and resize, and follows new data', async () => {
    const chart = await stage.draw(series, options);
    await chart.hover();
    await chart.resize();
    await expectShape(chart, series, options);
    const longer = stage.listed(sampleSeries(2, series.length, 15));
    await chart.setSeries(structuredClone(longer));
    await expectShape(chart, longer, options);
  });

  test.each(['area', 'bar'] as const)('draws no %s where the total is 0', async (mark) => {
    const paused = series.map(({ name, values }) => ({ name, values: values.with(4, 0) }));
    await expectShape(
      await stage.drawScene({ mark, series: paused, wiggleOrder: options }),
      paused,
      options,
    );
  });

  test('is gone once the option is off', async () => {
    const chart = await stage.draw(series, options);
    await chart.setWiggleOrder(false);
    const plain = await stage.draw(series);
    expectSamePicture(await chart.picture(), await plain.picture(), stage.driver.tolerance);
  });
}

/** Checks the borders, the axis and the report of a chart against core, in the order it reports. */
async function expectShape(
  chart: DrivenChart,
  series: NamedSeries[],
  options: CostOptions,
): Promise<void> {
  const [{ order, cost }] = await chart.report();
  expect(cost).toBeCloseTo(costOf(series, order, options), 6);
  const drawing = await drawingOf(chart);
  const rows = inOrder(series, order).map(({ values }) => values);
  const isPercent = options.offset === 'normalize';
  const scales = rows[0].map((_, t) => {
    const total = rows.reduce((sum, row) => sum + Math.abs(row[t]), 0);
    return isPercent ? total && 100 / total : 1;
  });

  // A library may draw a whole stream higher or lower, as Vega lifts it above 0.
  const baseline = Array.from(stackBaseline(rows, [...rows.keys()], options));
  const lift = isPercent ? 0 : bandOf(drawing, order[0]).start[0] - baseline[0];
  const above = baseline.map((height) => height + lift);
  const below = [...above];
  order.forEach((name, s) => {
    const thickness = rows[s].map((value, t) => value * scales[t]);
    const side = thickness.some((value) => value < 0) ? below : above;
    const isDrawn = (_: number, t: number): boolean => thickness[t] !== 0;
    const { start, end } = bandOf(drawing, name);
    expectHeights(drawing, start.filter(isDrawn), side.filter(isDrawn), `start of ${name}`);
    for (const [t, value] of thickness.entries()) side[t] += value;
    expectHeights(drawing, end.filter(isDrawn), side.filter(isDrawn), `end of ${name}`);
    expectHeights(
      drawing,
      visibleThickness(drawing, name),
      thickness.map(Math.abs),
      `thickness of ${name}`,
    );
  });

  const [min, max] = drawing.axis;
  if (isPercent && Math.min(...below) === 0) expectHeights(drawing, [min, max], [0, 100], 'axis');
  expect(max - min, 'axis').toBeLessThan(2 * (Math.max(...above) - Math.min(...below)));
}
