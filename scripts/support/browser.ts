import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export function findChromium(): string {
  const path =
    process.env.CHROMIUM_PATH ||
    process.env.PATH?.split(delimiter)
      .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
      .find(existsSync);
  if (!path) throw new Error('This check needs Chromium: install it, or set CHROMIUM_PATH.');
  return path;
}

export interface Visit<Outcome> {
  /** What the page has set as its global `outcome`. */
  outcome: Outcome;
  /** What the console shows in red, such as missing files and violations of a policy. */
  errors: string[];
}

/** Opens a page, and waits for its outcome. */
export async function visit<Outcome>(url: string): Promise<Visit<Outcome>> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    const note = (error: string): unknown => error.includes('favicon') || errors.push(error);
    page.on('console', (line) => {
      if (line.type() === 'error') note(`${line.text()} ${line.location().url}`);
    });
    page.on('response', (response) => response.status() >= 400 && note(response.url()));
    const failure = new Promise<never>((_, reject) => page.on('pageerror', reject));
    const read = async (): Promise<Outcome> => {
      await page.goto(url, { timeout: 0 });
      return page.evaluate<Outcome>('globalThis.outcome');
    };
    return { outcome: await Promise.race([read(), failure]), errors };
  } finally {
    await browser.close();
  }
}
