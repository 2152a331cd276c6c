import { expect, test } from 'vitest';
import { touchingAlike } from '../drawing.ts';
import type { SceneSeries } from '../driver.ts';
import { bestOrder, obeys, sampleSeries } from '../oracle.ts';
import { drawingOf, namesOf, orderOf, type Stage } from './stage.ts';

/** More than any library's palette has colours. */
const MANY = 22;

export function testColors(stage: Stage): void {
  const painted = (seed: number, colors: string[]): SceneSeries[] =>
    stage.listed(sampleSeries(seed, colors.length)).map((one, s) => ({ ...one, color: colors[s] }));

  test.each([true, 'upwardsOpt', 'largestFirst'])(
    'wiggleOrder: %j lets no bands of a repeating palette touch',
    async (option) => {
      const series = stage.listed(sampleSeries(1, MANY));
      const chart = await stage.draw(series, option);
      const drawing = await drawingOf(chart);
      expect(new Set([...drawing.bands.values()].map(({ color }) => color)).size).toBeLessThan(
        MANY,
      );
      expect(touchingAlike(drawing)).toEqual([]);
      expect(await orderOf(chart)).not.toEqual(namesOf(series));
    },
  );

  test("the user's own colours stay apart, however they are spelt", async () => {
    const colors = ['#ff0000', '#00f', 'rgb(255, 0, 0)', '#0f0', 'red'];
    const touches = (order: string[], series: SceneSeries[]): boolean =>
      [
        [0, 2],
        [0, 4],
        [2, 4],
      ].some((pair) => obeys(order, { together: [pair.map((s) => series[s].name)] }, []));
    const series = painted(1, colors);
    expect(touches(bestOrder(series), series)).toBe(true);
    expect(touches(await orderOf(await stage.draw(series, true)), series)).toBe(false);
  });

  test('neighbours of one colour stay together, and the legend as written', async () => {
    const series = painted(1, ['#f00', '#f00', '#00f', '#00f', '#00f', '#0f0']);
    const written = namesOf(series);
    const together = [written.slice(0, 2), written.slice(2, 5)];
    const isTogether = (order: string[]): boolean => obeys(order, { together }, written);
    expect(isTogether(bestOrder(series))).toBe(false);
    const chart = await stage.draw(series, true);
    const [{ order, held }] = await chart.report();
    expect(order).toEqual(bestOrder(series, {}, isTogether));
    expect(held.map(({ name }) => name).sort()).toEqual(together.flat().sort());
    const plain = await stage.draw(series);
    expect((await chart.picture()).legend).toEqual((await plain.picture()).legend);
  });

  const repeating = painted(2, ['#f00', '#00f', '#0f0', '#f00', '#00f', '#000']);

  test('the legend follows the stack where a colour repeats, unless the user says otherwise', async () => {
    const chart = await stage.draw(repeating, true);
    expect((await chart.picture()).legend).toEqual((await orderOf(chart)).toReversed());
    await chart.setWiggleOrder({ legend: 'input' });
    const plain = await stage.draw(repeating);
    expect((await chart.picture()).legend).toEqual((await plain.picture()).legend);
  });

  test('hiding what parts two bands of one colour moves nothing', async () => {
    const chart = await stage.draw(repeating, { minGain: 0 });
    const order = await orderOf(chart);
    for (const hidden of order) {
      await chart.setHidden(hidden, true);
      expect(await orderOf(chart)).toEqual(order.filter((name) => name !== hidden));
      await chart.setHidden(hidden, false);
      expect(await orderOf(chart)).toEqual(order);
    }
  });
}
