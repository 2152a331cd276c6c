import { expect, test } from 'vitest';
import type { NamedSeries } from '../driver.ts';
import { costOf, sampleSeries } from '../oracle.ts';
import { namesOf, orderOf, type Stage } from './stage.ts';

export function testSimpleOrders(stage: Stage): void {
  const sized = (...sizes: number[]): NamedSeries[] =>
    stage.listed(
      sampleSeries(1, sizes.length).map(({ name }, s) => ({
        name,
        values: [sizes[s] - s, sizes[s], sizes[s] + s],
      })),
    );
  const series = sized(20, 50, 10, 20, 40);
  const at = (...places: number[]): string[] => places.map((place) => series[place].name);

  test.each([
    ['reverse', at(4, 3, 2, 1, 0)],
    ['largestFirst', at(1, 4, 0, 3, 2)],
    ['smallestFirst', at(2, 0, 3, 4, 1)],
  ])('wiggleOrder: %j draws that order, with colours and legend kept', async (option, order) => {
    const chart = await stage.draw(series, option);
    await stage.expectReordered(chart, series, order);
    expect(await chart.report()).toMatchObject([
      { order, cost: expect.closeTo(costOf(series, order), 6) },
    ]);
  });

  test("wiggleOrder: 'written' moves nothing, and still reports", async () => {
    const chart = await stage.draw(series, 'written');
    await stage.expectAsWritten(chart, series);
    expect(await orderOf(chart)).toEqual(namesOf(series));
  });

  test('a simple order combines with pins, keep and legend', async () => {
    const chart = await stage.draw(series, {
      order: 'largestFirst',
      pin: { top: at(1) },
      keep: { together: [at(4, 2)] },
      legend: 'stack',
    });
    await stage.expectStacked(chart, series, at(4, 2, 0, 3, 1));
    expect((await chart.picture()).legend).toEqual(at(1, 3, 0, 2, 4));
  });

  test('an order by size stays until a series has clearly outgrown another', async () => {
    const chart = await stage.draw(series, 'largestFirst');
    await chart.setSeries(sized(20, 50, 10, 20.5, 51));
    expect(await orderOf(chart)).toEqual(at(1, 4, 0, 3, 2));
    await chart.setSeries(sized(20, 50, 10, 30, 60));
    expect(await orderOf(chart)).toEqual(at(4, 1, 3, 0, 2));
  });

  test('an order by size gives a hidden series its place back', async () => {
    const chart = await stage.draw(series, 'smallestFirst');
    await chart.setHidden(series[3].name, true);
    await stage.expectStacked(chart, series, at(2, 0, 4, 1));
    await chart.setHidden(series[3].name, false);
    await stage.expectStacked(chart, series, at(2, 0, 3, 4, 1));
  });
}
