import { fileURLToPath } from 'node:url';
import { defineConfig, mergeConfig } from 'vitest/config';
import shared from '../vitest.adapter.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const version5 = defineConfig({
  resolve: {
    alias: [
      { find: /^vega$/, replacement: 'vega-5' },
      { find: /^vega-lite$/, replacement: here('test/support/vega-lite-5.ts') },
      {
        find: /^vega-embed$/,
        replacement: here('node_modules/vega-embed-6/build/vega-embed.module.js'),
      },
    ],
  },
  // Inlined, so that its own imports of Vega and Vega-Lite take the aliases too.
  test: { name: 'v5', provide: { major: 5 }, server: { deps: { inline: [/vega-embed/] } } },
});

const version6 = defineConfig({ test: { name: 'v6', provide: { major: 6 } } });

export default defineConfig({
  test: { projects: [version5, version6].map((project) => mergeConfig(shared, project)) },
});
