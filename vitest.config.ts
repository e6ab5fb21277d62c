import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Real files and processes are slow on a busy machine, and no test measures speed.
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
