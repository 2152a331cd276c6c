import { expect, test } from 'vitest';
import type { DrivenChart } from '../driver.ts';
import { bestOrder, sampleSeries } from '../oracle.ts';
import { captureWarnings } from '../warnings.ts';
import type { Stage } from './stage.ts';

const MISTAKES: [option: unknown, culprit: string][] = [
  ['upwardOpt', 'upwardOpt'],
  [42, '42'],
  [{ methd: 'auto' }, 'methd'],
  [{ objective: 'calm' }, 'calm'],
  [{ legend: 'bands' }, 'bands'],
  [{ minGain: -1 }, 'minGain'],
  [{ pin: 'A' }, 'pin'],
];

const AWKWARD_NAMES = ['__proto__', 'constructor', `it's "so" \\`, 'a.b[0]', '<img src=x> & {b}'];

export function testFailure(stage: Stage): void {
  const series = sampleSeries();

  test.each(MISTAKES)(
    'wiggleOrder: %j warns once, and draws as written',
    async (option, culprit) => {
      const warnings = captureWarnings();
      const chart = await stage.draw(series, option);
      await stage.expectAsWritten(chart, series);
      await redraw(chart);
      expect(warnings).toEqual([expect.stringContaining(culprit)]);
    },
  );

  test('a mended option takes effect', async () => {
    captureWarnings();
    const chart = await stage.draw(series, 'upwardOpt');
    await chart.setWiggleOrder('auto');
    await stage.expectReordered(chart, series, bestOrder(series));
  });

  test.each([
    [{ pin: { top: ['Nobody'] } }, bestOrder(series)],
    [
      ['C', 'Nobody', 'A', 'E', 'B', 'D'],
      ['C', 'A', 'E', 'B', 'D'],
    ],
  ])('wiggleOrder: %j warns once of the unknown name, and skips it', async (option, order) => {
    const warnings = captureWarnings();
    const chart = await stage.draw(series, option);
    await stage.expectReordered(chart, series, order);
    await redraw(chart);
    expect(warnings).toEqual([expect.stringContaining('Nobody')]);
  });

  test('hiding a pinned series is no mistake', async () => {
    const warnings = captureWarnings();
    const chart = await stage.draw(series, { pin: { top: ['C'] } });
    await chart.setHidden('C', true);
    expect((await chart.report())[0].order).not.toContain('C');
    expect(warnings).toEqual([]);
  });

  const infinite = series.map(({ name, values }) => ({
    name,
    values: name === 'C' ? values.with(3, Infinity) : values,
  }));

  if (stage.driver.dropsInfinity) {
    test('Infinity counts as the gap that is drawn for it', async () => {
      const gapped = infinite.map(({ name, values }) => ({
        name,
        values: values.map((value) => (Number.isFinite(value) ? value : 0)),
      }));
      await stage.expectReordered(await stage.draw(infinite, true), infinite, bestOrder(gapped));
    });
  } else {
    test('Infinity warns once, and the chart recovers with good data', async () => {
      const warnings = captureWarnings();
      const chart = await stage.draw(infinite, true);
      await redraw(chart);
      expect(fromAdapter(warnings)).toEqual([expect.stringContaining('Infinity')]);
      expect((await chart.picture()).legend).toHaveLength(series.length);
      await chart.setSeries(structuredClone(series));
      expect((await chart.report())[0].order).toEqual(bestOrder(series));
    });
  }

  const awkward = series.map(({ values }, s) => ({ name: AWKWARD_NAMES[s], values }));

  test('any name is plain text in a search', async () => {
    const chart = await stage.draw(awkward, true);
    await stage.expectReordered(chart, awkward, bestOrder(awkward));
    expect((await chart.report())[0].order).toEqual(bestOrder(awkward));
  });

  test('any name is plain text in a fixed order, a pin and the legend', async () => {
    const warnings = captureWarnings();
    const order = [2, 0, 4, 1, 3].map((s) => AWKWARD_NAMES[s]);
    await stage.expectReordered(await stage.draw(awkward, order), awkward, order);
    const pin = { bottom: order.slice(0, 3), top: order.slice(3) };
    const pinned = await stage.draw(awkward, { pin, legend: 'stack' });
    await stage.expectStacked(pinned, awkward, order);
    expect((await pinned.picture()).legend).toEqual(order.toReversed());
    expect(fromAdapter(warnings)).toEqual([]);
  });
}

/** A library may have its own say about an odd value or name. */
function fromAdapter(warnings: string[]): string[] {
  return warnings.filter((warning) => warning.includes('wiggle'));
}

async function redraw(chart: DrivenChart): Promise<void> {
  await chart.resize();
  await chart.setHidden('A', true);
  await chart.setHidden('A', false);
}
