import { describe, expect, test } from 'vitest';
import { orderSeries } from 'wiggle-core';
import { builtIn } from '../../src/data/catalog.ts';
import { valuesOf } from '../../src/data/traits.ts';
import { VIEWS } from '../../src/state/link.ts';
import { chromiumPath } from './chromium.ts';
import { expectBands, listedOrder } from './read-page.ts';
import { useSite } from './site.ts';

function solve(id, options = {}) {
  const dataset = builtIn(id);
  const { order, cost, inputCost } = orderSeries(valuesOf(dataset), { x: dataset.x, ...options });
  const series = order.map((s) => dataset.series[s]);
  return {
    series,
    names: series.map(({ name }) => name),
    saving: `${Math.round(100 * (1 - cost / inputCost))}%`,
  };
}

describe.skipIf(!chromiumPath)('the site', () => {
  const open = useSite();

  test('opens on a chart before and after, with the saving', async () => {
    const page = await open('', { reducedMotion: 'no-preference' });
    await expectBands(page.locator('.bands').first(), builtIn('jobs').series);
    await expectBands(page.locator('.bands').last(), solve('jobs').series);
    expect(await page.locator('.saving strong').textContent()).toBe(solve('jobs').saving);
  });

  test('shows unemployment in all three libraries, one click from the first screen', async () => {
    const page = await open('');
    await page.getByRole('link', { name: 'ECharts, Chart.js or Vega-Lite' }).click();
    const after = solve('unemployment', { method: 'upwardsOpt' });
    for (const name of ['ECharts', 'Chart.js', 'Vega-Lite']) {
      const row = page.getByRole('region', { name });
      await expectBands(row.locator('canvas').first(), builtIn('unemployment').series);
      await expectBands(row.locator('figure').last().locator('canvas'), after.series);
      expect(await row.locator('.saving strong').textContent()).toBe(after.saving);
    }
  });

  test.each([
    ['echarts', '&shape=percent', { offset: 'normalize' }],
    ['echarts', '&shape=stream', { offset: 'wiggle' }],
    ['chartjs', '&shape=stream&p=2&top=Cook', { offset: 'wiggle', p: 2, pin: { top: [3] } }],
    [
      'vega',
      '&shape=percent&objective=straightness',
      { offset: 'normalize', objective: 'straightness' },
    ],
    ['vega', '&shape=stream', { offset: 'wiggle' }],
    ['d3', '&method=twoOpt&bottom=Cook', { method: 'twoOpt', pin: { bottom: [3] } }],
  ])('draws #view=%s%s in core’s order, and then as written', async (view, settings, options) => {
    const page = await open(`#view=${view}${settings}`);
    const { series, names, saving } = solve('jobs', options);
    await expect.poll(() => listedOrder(page)).toEqual(names);
    await expectBands(page.locator('.library-chart'), series);
    expect(await page.locator('.saving strong').textContent()).toBe(saving);

    await page.getByLabel('Before').check();
    await expectBands(page.locator('.library-chart'), builtIn('jobs').series);
  });

  test('loads a chart library only when its view opens', async () => {
    const scripts = [];
    const prepare = (page) =>
      page.on(
        'response',
        (response) => response.url().endsWith('.js') && scripts.push(response.text()),
      );
    const page = await open('', { prepare });
    const loaded = async () => {
      const code = (await Promise.all(scripts)).join();
      return ['_echarts_instance_', 'Canvas is already in use', 'vega-tooltip'].map((mark) =>
        code.includes(mark),
      );
    };
    await page.locator('.bands path').first().waitFor({ state: 'attached' });
    expect(await loaded()).toEqual([false, false, false]);
    for (const [i, name] of ['ECharts', 'Chart.js', 'Vega-Lite'].entries()) {
      await page.getByRole('link', { name, exact: true }).click();
      await page
        .getByRole('img', { name: `drawn by ${name}` })
        .locator('canvas')
        .waitFor();
      expect(await loaded()).toEqual([true, i > 0, i > 1]);
    }
  });

  test('keeps its state in the link, through a reload and the back button', async () => {
    const page = await open('#view=vega');
    await page.getByLabel('Film genres').check();
    await page.getByLabel('Pin at the top').selectOption('Drama');
    await page.getByLabel('100%').check();
    expect(new URL(page.url()).hash).toBe('#view=vega&data=films&shape=percent&top=Drama');
    await page.reload();
    await page.getByRole('link', { name: 'Chart.js' }).click();
    await page.getByRole('heading', { name: 'Wiggle for Chart.js' }).waitFor();
    await page.getByLabel('Streamgraph').check();
    expect(new URL(page.url()).hash).toBe('#view=chartjs&data=films&shape=stream&p=2&top=Drama');
    await page.goBack();
    const { names } = solve('films', { offset: 'normalize', pin: { top: [0] } });
    await expect.poll(() => listedOrder(page)).toEqual(names);
  });

  test('keeps each region’s countries together, also in a simple order', async () => {
    const page = await open('');
    await page.getByRole('link', { name: 'each region’s countries' }).click();
    const { groups } = builtIn('population');
    const regionOf = (name) => groups.find(({ members }) => members.includes(name));
    const runs = async () =>
      (await listedOrder(page)).map(regionOf).filter((region, i, all) => region !== all[i - 1]);
    await expect.poll(runs).toHaveLength(groups.length);
    await page.getByLabel('Method').selectOption('largestFirst');
    await expect.poll(async () => (await listedOrder(page))[0]).toBe('China');
    expect(await runs()).toHaveLength(groups.length);
  });

  test('works by keyboard', async () => {
    const page = await open('');
    await page.getByLabel('Occupations', { exact: true }).focus();
    await page.keyboard.press('ArrowRight');
    for (const key of ['Tab', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
    await expect
      .poll(() => listedOrder(page))
      .toEqual(solve('unemployment', { offset: 'normalize' }).names);
  });

  test('reorders live data less often with minGain than without', async () => {
    const page = await open('#view=live&data=films&gain=0.2', {
      prepare: (page) => page.clock.install(),
    });
    await expect.poll(() => page.locator('canvas').count()).toBe(2);
    await page.getByRole('button', { name: 'Play' }).click();
    const replay = page.getByRole('button', { name: 'Replay' });
    while (!(await replay.isVisible())) await page.clock.fastForward(400);
    const [restless, calm] = (
      await page.locator('.tally span:first-child strong').allTextContents()
    ).map(Number);
    expect(calm).toBeLessThan(restless / 2);
  });

  test('fits a phone in every view', async () => {
    const page = await open('', { viewport: { width: 340, height: 700 }, colorScheme: 'dark' });
    for (const [i, view] of VIEWS.entries()) {
      await page.getByRole('navigation', { name: 'Views' }).getByRole('link').nth(i).click();
      await expect.poll(() => page.getByText('Loading').count()).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(340);
    }
  });
});

describe.skipIf(!chromiumPath)('under a Content-Security-Policy that forbids WebAssembly', () => {
  const open = useSite({
    headers: { 'Content-Security-Policy': "default-src 'self'; style-src 'self' 'unsafe-inline'" },
  });

  test.each(['home', 'echarts', 'chartjs', 'vega'])(
    'the plain kernel gives #view=%s the same order',
    async (view) => {
      const prepare = (page) =>
        page.addInitScript(() => {
          globalThis.blocked = new Set();
          addEventListener('securitypolicyviolation', ({ blockedURI }) =>
            globalThis.blocked.add(blockedURI),
          );
        });
      const page = await open(`#view=${view}`, { prepare });
      await expectBands(page.locator('.bands, .library-chart').last(), solve('jobs').series);
      expect(await listedOrder(page)).toEqual(solve('jobs').names);
      expect(await page.evaluate(() => [...globalThis.blocked])).toEqual(['wasm-eval']);
    },
  );
});
