import { defineConfig } from 'vitest/config';
import { datasets } from './datasets/plugin.ts';

export default defineConfig({
  base: './',
  plugins: [datasets],
  build: {
    // The page's Content-Security-Policy allows no fonts in data: URLs.
    assetsInlineLimit: 0,
    // Vega is this large, and loads only with its view.
    chunkSizeWarningLimit: 1000,
  },
  worker: { format: 'es' },
  test: {
    globalSetup: 'test/browser/announce.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    fileParallelism: false,
    expect: { poll: { timeout: 20_000 } },
  },
});
