import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, chromium, expect, type Browser } from '@playwright/test';
import { ConsolePage } from './console-page.ts';
import { launchInBrowser, launchInElectron } from './launch.ts';

export interface Options {
  host: 'chromium' | 'electron';
}

interface Fixtures {
  /** An empty folder that goes when the journey ends. */
  folder: string;
  /** Starts a console on `data`, which is under `folder` unless it is given. */
  launch: (options?: {
    data?: string;
    practice?: boolean;
    switches?: string[];
  }) => Promise<ConsolePage>;
}

export const test = base.extend<Options & Fixtures>({
  host: ['chromium', { option: true }],
  folder: async ({ host }, provide) => {
    const folder = mkdtempSync(path.join(tmpdir(), `lineclear-${host}-`));
    await provide(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  launch: async ({ host, folder }, provide, info) => {
    const executablePath = process.env[`JOURNEY_${host.toUpperCase()}`];
    info.skip(!executablePath, `There is no ${host} here.`);
    const consoles: ConsolePage[] = [];
    const errors: string[] = [];
    let browser: Browser | undefined;
    await provide(async ({ data = path.join(folder, 'data'), practice, switches = [] } = {}) => {
      const flags = [`--data=${data}`, ...(practice ? ['--practice'] : []), ...switches];
      const running =
        host === 'electron'
          ? await launchInElectron(flags)
          : await launchInBrowser((browser ??= await chromium.launch({ executablePath })), flags);
      running.page.setDefaultTimeout(30_000);
      running.page.on('pageerror', (error) => errors.push(error.message));
      consoles.push(new ConsolePage(running, data));
      return consoles.at(-1)!;
    });
    for (const [index, each] of consoles.entries()) {
      if (info.status !== info.expectedStatus) {
        await each.page
          .screenshot({ path: info.outputPath(`failed-${index}.png`), timeout: 5000 })
          .catch(() => {});
      }
      await each.kill();
    }
    await browser?.close();
    expect(errors).toEqual([]);
  },
});

export { expect };
