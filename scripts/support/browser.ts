import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

export function findChromium(): string {
  const path =
    process.env.CHROMIUM_PATH ||
    process.env.PATH?.split(delimiter)
      .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
      .find(existsSync);
  if (!path) throw new Error('This check needs Chromium: install it, or set CHROMIUM_PATH.');
  return path;
}

/** Serves a folder, opens a page of it and returns the `outcome` that the page sets. */
export async function visit<Outcome>(folder: string, file: string): Promise<Outcome> {
  const executablePath = findChromium();
  const server = await preview({
    configFile: false,
    root: folder,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const failure = new Promise<never>((_, reject) => page.on('pageerror', reject));
    const read = async (): Promise<Outcome> => {
      await page.goto(`${server.resolvedUrls?.local[0]}${file}`);
      return page.evaluate<Outcome>('globalThis.outcome');
    };
    return await Promise.race([read(), failure]);
  } finally {
    await browser.close();
    await server.close();
  }
}
