import { expect, test } from 'vitest';
import { type CostOptions, orderSeries } from 'wiggle-core';
import { bestOrder, inOrder, sampleSeries } from '../oracle.ts';
import { captureWarnings } from '../warnings.ts';
import type { Stage } from './stage.ts';

const COSTS: CostOptions[] = [
  { objective: 'straightness' },
  { objective: 'continuity' },
  { objective: { wiggle: 1, straightness: 3 } },
  { weighted: false },
  { p: 3 },
];

export function testOrdering(stage: Stage): void {
  const series = sampleSeries();

  test.each([true, 'auto', {}])(
    'wiggleOrder: %j draws the best order, silently',
    async (option) => {
      const warnings = captureWarnings();
      await stage.expectReordered(await stage.draw(series, option), series, bestOrder(series));
      expect(warnings).toEqual([]);
    },
  );

  test.each(['upwardsOpt', 'bestFirst', 'twoOpt'] as const)(
    'wiggleOrder: %j draws the order of that method',
    async (method) => {
      const written = inOrder(series, stage.writtenOrder(series));
      const values = written.map((one) => one.values);
      const order = orderSeries(values, { method }).order.map((s) => written[s].name);
      await stage.expectReordered(await stage.draw(series, method), series, order);
    },
  );

  test.each(COSTS)('wiggleOrder: %j draws the best order by that cost', async (options) => {
    const telling = Array.from({ length: 20 }, (_, i) => sampleSeries(i + 1)).find(
      (sample) => bestOrder(sample, options).join() !== bestOrder(sample).join(),
    );
    if (!telling) throw new Error('No sample tells this cost from the default');
    const chart = await stage.draw(telling, options);
    await stage.expectReordered(chart, telling, bestOrder(telling, options));
  });

  test('wiggleOrder: false draws the chart as written', async () => {
    const chart = await stage.draw(series, false);
    await stage.expectAsWritten(chart, series);
    expect(await chart.report()).toEqual([]);
  });

  test('wiggleOrder can be turned off and on again', async () => {
    const chart = await stage.draw(series, { legend: 'stack' });
    await chart.setWiggleOrder(false);
    await stage.expectAsWritten(chart, series);
    expect(await chart.report()).toEqual([]);
    await chart.setWiggleOrder(true);
    await stage.expectReordered(chart, series, bestOrder(series));
  });

  test('wiggleOrder leaves a single series as it is', async () => {
    const warnings = captureWarnings();
    const single = series.slice(0, 1);
    await stage.expectAsWritten(await stage.draw(single, true), single);
    expect(warnings).toEqual([]);
  });

  test("wiggleOrder leaves the user's objects as written", async () => {
    const option = { pin: { top: ['C'] }, legend: 'stack' };
    const given = structuredClone(option);
    const chart = await stage.draw(series, given);
    const written = await stage.draw(series);
    expect((await chart.report())[0].order).not.toEqual(stage.writtenOrder(series));
    expect(JSON.stringify(chart.userObjects())).toBe(JSON.stringify(written.userObjects()));
    expect(given).toEqual(option);
  });
}
