import { expect, test } from 'vitest';
import type { Keep } from 'wiggle-core';
import { bestOrder, obeys, sampleSeries } from '../oracle.ts';
import { captureWarnings } from '../warnings.ts';
import { namesOf, orderOf, type Stage } from './stage.ts';

export function testKeep(stage: Stage): void {
  const series = stage.listed(sampleSeries());
  const written = namesOf(series);
  const best = bestOrder(series);
  const bestWith = (keep: Keep<string>): string[] =>
    bestOrder(series, {}, (order) => obeys(order, keep, written));
  const misplaced = written.filter((name) => !obeys(best, { inPlace: [name] }, written));
  const RULES: Keep<string>[] = [
    { inPlace: [misplaced[0]] },
    { inOrder: [[best[4], best[2], best[0]]] },
    { together: [[best[0], best[4]]] },
    { together: [[best[1], best[3]]], inOrder: [[best[3], best[0]]] },
  ];

  test.each(RULES)('keep: %j draws the best order that obeys it', async (keep) => {
    const chart = await stage.draw(series, { keep });
    await stage.expectStacked(chart, series, bestWith(keep));
    expect(await chart.report()).toMatchObject([
      { order: bestWith(keep), optimal: true, held: [] },
    ]);
  });

  test.each(RULES)('keep: %j holds in a fixed order, and with other methods', async (keep) => {
    for (const option of [{ order: best }, { method: 'upwardsOpt' }, { previous: best }]) {
      const order = await orderOf(await stage.draw(series, { ...option, keep }));
      expect(obeys(order, keep, written), `${order}`).toBe(true);
    }
  });

  test.each(RULES)('keep: %j lets each series be hidden, and no other move', async (keep) => {
    const chart = await stage.draw(series, { keep, minGain: 0 });
    const order = bestWith(keep);
    for (const hidden of written) {
      await chart.setHidden(hidden, true);
      expect(await orderOf(chart)).toEqual(order.filter((name) => name !== hidden));
      await chart.setHidden(hidden, false);
    }
    expect(await orderOf(chart)).toEqual(order);
  });

  test('keep.apart parts two bands that would touch', async () => {
    const pair = [0, 1, 2, 3]
      .map((place) => best.slice(place, place + 2))
      .find(([a, b]) => Math.abs(written.indexOf(a) - written.indexOf(b)) > 1) as string[];
    const order = await orderOf(await stage.draw(series, { keep: { apart: [pair] } }));
    expect(Math.abs(order.indexOf(pair[0]) - order.indexOf(pair[1]))).toBeGreaterThan(1);
  });

  test('rules that contradict each other warn once by name, and the stack is as written', async () => {
    const warnings = captureWarnings();
    const chart = await stage.draw(series, {
      keep: { inOrder: [['A', 'B']] },
      pin: { top: ['A'] },
    });
    await stage.expectAsWritten(chart, series);
    await chart.resize();
    await chart.setHidden('C', true);
    expect(warnings).toEqual([expect.stringMatching(/"A".*"B"|"B".*"A"/)]);
    expect(await chart.report()).toEqual([]);
  });

  test('an unknown name in keep warns once, and is skipped', async () => {
    const warnings = captureWarnings();
    const pair = [best[0], best[4]];
    const chart = await stage.draw(series, { keep: { together: [[...pair, 'Nobody']] } });
    expect(await orderOf(chart)).toEqual(bestWith({ together: [pair] }));
    expect(warnings).toEqual([expect.stringContaining('Nobody')]);
  });
}
