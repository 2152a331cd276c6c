import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const MINUTES = 60_000;

function check(name: string, ...setups: string[]): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include: [`checks/${name}.test.ts`, `checks/${name}/*.test.ts`],
      globalSetup: ['support/scratch.ts', ...setups],
      hookTimeout: 15 * MINUTES,
      testTimeout: 15 * MINUTES,
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: 'quick', include: ['test/**/*.test.ts'], testTimeout: MINUTES } },
      check('installs', 'support/tarballs.ts'),
      check('release'),
      check('size'),
    ],
  },
});
