import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/test/**/*.test.ts', '{test,bench/test}/**/*.test.ts'],
    globalSetup: 'packages/solver/test/build.ts',
    // Generous, since no test measures speed: these only end a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
