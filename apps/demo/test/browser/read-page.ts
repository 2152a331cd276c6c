import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';

/** The names under "The order, from the bottom up". */
export const listedOrder = (page) => page.locator('.take-away li').allTextContents();

export async function copied(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('button', { name: 'Copied' }).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return readFile(await download.path(), 'utf8');
}

/** The colours of a column of pixels, from the bottom up, where they last for two pixels. */
async function colorsIn(chart) {
  const png = (await chart.screenshot()).toString('base64');
  const column = await chart.evaluate(async (_, png) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [...context.getImageData(Math.round(0.6 * image.width), 0, 1, image.height).data];
  }, png);
  const colors = Buffer.from(column)
    .toString('hex')
    .match(/.{8}/g)
    .map((rgba) => `#${rgba.slice(0, 6)}`);
  return colors.reverse().filter((color, y) => color === colors[y + 1]);
}

/** Expects a chart's pixels to show these series from the bottom up. Thin ones may be missing. */
export async function expectBands(chart, series) {
  const seen = async () => {
    const colors = new Set(await colorsIn(chart));
    return [...colors].flatMap((color) => series.find((one) => one.color === color)?.name ?? []);
  };
  await expect
    .poll(async () => {
      const names = await seen();
      const expected = series.map(({ name }) => name).filter((name) => names.includes(name));
      return names.length >= series.length / 2 && names.join() === expected.join()
        ? 'in order'
        : names;
    })
    .toBe('in order');
}
