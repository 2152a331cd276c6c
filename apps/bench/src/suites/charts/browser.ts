import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { build, type InlineConfig, preview } from 'vite';
import { findChromium } from '../../../../../scripts/support/browser.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The name of the script that holds the adapter and nothing else. */
export const ADAPTER_SCRIPT = 'adapter';

const config: InlineConfig = {
  configFile: false,
  root: here('page'),
  logLevel: 'error',
  preview: { host: '127.0.0.1', port: 0 },
  build: {
    outDir: here('../../../.cache/charts'),
    emptyOutDir: true,
    // So that a profile shows names.
    minify: false,
    rolldownOptions: {
      output: {
        chunkFileNames: ({ moduleIds }) =>
          `${moduleIds.some((id) => /-wiggle\/dist\//.test(id)) ? ADAPTER_SCRIPT : 'page'}-[hash].js`,
      },
    },
  },
};

/** Chromium, and where it finds the benchmark's page. */
export interface Site {
  browser: Browser;
  url: string;
}

/** Builds the page from the built adapters, and serves it while `use` runs. */
export async function withSite<T>(use: (site: Site) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    await build(config);
    const server = await preview(config);
    const [url] = server.resolvedUrls?.local ?? [];
    return await use({ browser, url }).finally(() => server.close());
  } finally {
    await browser.close();
  }
}
