import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.package.ts',
  globalSetup: '../journeys/support/hosts.ts',
  outputDir: '../../test-results',
  timeout: 600_000,
  expect: { timeout: 30_000 },
  workers: 1,
  reporter: 'list',
});
