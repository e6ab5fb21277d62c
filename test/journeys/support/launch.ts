/** Starts the built console as a real process, in either host. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { _electron, type Browser, type ElectronApplication, type Page } from '@playwright/test';

export const MONITOR = { width: 1366, height: 768 };

export interface Running {
  page: Page;
  electron?: ElectronApplication;
  /** With SIGKILL, as in a power cut. */
  kill: () => Promise<void>;
}

export async function launchInBrowser(browser: Browser, flags: string[]): Promise<Running> {
  const child = spawn(process.execPath, ['out/main/cli.cjs', '--browser', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let url;
  for await (const line of createInterface(child.stdout)) {
    if ((url = /http:\S+/.exec(line)?.[0])) break;
  }
  if (!url) throw new Error('The console stopped before it printed its address.');
  const context = await browser.newContext({ viewport: MONITOR });
  const page = await context.newPage();
  await page.goto(url);
  return {
    page,
    async kill() {
      child.kill('SIGKILL');
      await exited;
      await context.close();
    },
  };
}

export async function launchInElectron(flags: string[]): Promise<Running> {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const electron = await _electron.launch({
    executablePath: process.env.JOURNEY_ELECTRON,
    args: ['.', ...flags, ...asRoot],
  });
  const child = electron.process();
  const exited = once(child, 'exit');
  return {
    page: await electron.firstWindow(),
    electron,
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
