import { expect, test } from 'vitest';
import { bestOrder, costOf, sampleSeries } from '../oracle.ts';
import type { Stage } from './stage.ts';

export function testControl(stage: Stage): void {
  const series = sampleSeries();
  const best = bestOrder(series);

  test('an array of names fixes the order', async () => {
    const order = ['C', 'A', 'E', 'B', 'D'];
    await stage.expectReordered(await stage.draw(series, order), series, order);
  });

  test('series that the array leaves out follow in their own order', async () => {
    const named = ['D', 'B'];
    const rest = stage.writtenOrder(series).filter((name) => !named.includes(name));
    await stage.expectReordered(await stage.draw(series, named), series, [...named, ...rest]);
  });

  test('a changed array takes effect at once', async () => {
    const chart = await stage.draw(series, best);
    await chart.setWiggleOrder(best.toReversed());
    await stage.expectReordered(chart, series, best.toReversed());
  });

  test.each([
    { bottom: [best[4]], top: [] },
    { bottom: [], top: [best[0]] },
    { bottom: [best[3]], top: [best[1], best[0]] },
  ])('pin: %j holds those series, and orders the rest around them', async (pin) => {
    const isPinned = (order: string[]): boolean =>
      pin.bottom.every((name, i) => order[i] === name) &&
      pin.top.every((name, i) => order.at(i - pin.top.length) === name);
    const chart = await stage.draw(series, { pin });
    await stage.expectReordered(chart, series, bestOrder(series, {}, isPinned));
  });

  test("legend: 'stack' lists legend and tooltip from the top band down", async () => {
    const chart = await stage.draw(series, { legend: 'stack' });
    const { legend, tooltip = legend, identity } = await chart.picture();
    expect(legend).toEqual(best.toReversed());
    expect(tooltip).toEqual(best.toReversed());
    expect(identity).toEqual((await (await stage.draw(series)).picture()).identity);
    await stage.expectStacked(chart, series, best);
  });

  test('getWiggleOrder gives the order, both costs and the proof', async () => {
    const reports = await (await stage.draw(series, true)).report();
    expect(reports).toMatchObject([
      {
        order: best,
        cost: expect.closeTo(costOf(series, best), 6),
        inputCost: expect.closeTo(costOf(series, stage.writtenOrder(series)), 6),
        optimal: true,
      },
    ]);
  });

  test('getWiggleOrder prices a fixed order, and does not call it optimal', async () => {
    const order = best.toReversed();
    expect(await (await stage.draw(series, order)).report()).toMatchObject([
      { order, cost: expect.closeTo(costOf(series, order), 6), optimal: false },
    ]);
  });
}
