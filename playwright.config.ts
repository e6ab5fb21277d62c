import { defineConfig } from '@playwright/test';
import type { Options } from './test/journeys/support/fixtures.ts';

export default defineConfig<Options>({
  testDir: 'test/journeys',
  testMatch: '**/*.journey.ts',
  globalSetup: './test/journeys/support/hosts.ts',
  // Bells are beaten in real time, so a journey mostly waits.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 4,
  reporter: 'list',
  projects: [
    { name: 'chromium', use: { host: 'chromium' }, grepInvert: /@electron-only/ },
    { name: 'electron', use: { host: 'electron' }, grep: /@electron/ },
  ],
});
