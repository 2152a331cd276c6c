import { defineConfig } from 'vitest/config';

const MINUTES = 60_000;

export default defineConfig({
  test: {
    maxWorkers: 2,
    hookTimeout: 15 * MINUTES,
    testTimeout: 15 * MINUTES,
    reporters: 'verbose',
  },
});
