/** Starts the built console as a real process, in either host. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { _electron, type Browser, type JSHandle, type Page } from '@playwright/test';
import { slowDown } from './lag.ts';

export const MONITOR = { width: 1366, height: 768 };

export const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export interface Running {
  page: Page;
  /** The `electron` module, in the main process. */
  electron?: JSHandle<typeof import('electron')>;
  /** With SIGKILL, as in a power cut. */
  kill: () => Promise<void>;
}

export async function printedAddress(output: Readable) {
  for await (const line of createInterface(output)) {
    const [address] = /(?:http|ws):\S+/.exec(line) ?? [];
    if (!address) continue;
    output.resume();
    return address;
  }
  throw new Error('The console stopped before it printed its address.');
}

export async function launchInBrowser(browser: Browser, flags: string[]): Promise<Running> {
  const child = spawn(process.execPath, ['out/main/cli.cjs', '--browser', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const url = await printedAddress(child.stdout);
  const context = await browser.newContext({ viewport: MONITOR });
  await slowDown(context);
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
  const electron = await _electron.launch({
    executablePath: process.env.JOURNEY_ELECTRON,
    args: ['.', ...flags, ...AS_ROOT],
  });
  const child = electron.process();
  const exited = once(child, 'exit');
  return {
    page: await electron.firstWindow(),
    // Playwright's own handle finds the npm package in its place on older runtimes.
    electron: await electron.evaluateHandle(() => process.mainModule.require('electron')),
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
