import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Each example is a process of its own, and loads whole chart libraries.
    maxConcurrency: availableParallelism(),
    testTimeout: 60_000,
    server: {
      deps: {
        // Its modules are written for bundlers.
        inline: [/echarts-for-react/],
        // The built packages run as Node would run them.
        external: [/\/packages\/[^/]+\/dist\//],
      },
    },
  },
});
