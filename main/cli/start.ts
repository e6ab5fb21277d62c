/** Opens the console: in Electron's window where there can be one, and in a browser otherwise. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { serve } from '../browser/serve.ts';
import { dataFolder } from '../console/data-folder.ts';
import { startApp } from '../console/start-up.ts';
import { FROM_SOURCE, installed } from '../installation.ts';
import { logFaults } from '../pc/log.ts';
import { electronPath, hasDisplay } from './electron.ts';

export interface StartOptions {
  data?: string;
  browser?: boolean;
  practice?: boolean;
}

/** Electron that dies sooner than this never got as far as a window. */
const STARTS_WITHIN_MS = 5000;
/** The console's own "no", which a browser would meet as well. */
const EXIT_REFUSED = 2;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Returns why there could be no window, or null once it has been opened and closed. */
async function runWindow(folder: string, { practice }: StartOptions): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display';
  const electron = electronPath();
  if (!electron) return "Electron's runtime could not be had";
  const flags = [
    `--data=${folder}`,
    ...(practice ? ['--practice'] : []),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const startedMs = performance.now();
  const child = spawn(electron, [installed(), ...flags], { stdio: 'inherit' });
  const stop = (): void => void child.kill();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const [code] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  const failed = code !== 0 && code !== EXIT_REFUSED && !child.killed;
  if (failed && performance.now() - startedMs < STARTS_WITHIN_MS) return 'Electron could not start';
  process.exitCode = code ?? Number(failed);
  return null;
}

async function runInBrowser(folder: string, { practice }: StartOptions): Promise<void> {
  const app = startApp({ folder, practice });
  logFaults(folder);
  const served = await serve(app);
  console.log(`Lineclear is at ${served.url}`);
  await Promise.race(STOP_SIGNALS.map((signal) => once(process, signal)));
  served.close();
  app.close();
}

export async function start(options: StartOptions): Promise<void> {
  if (FROM_SOURCE)
    execFileSync(process.execPath, [installed('esbuild.config.ts')], { stdio: 'inherit' });
  const folder = dataFolder(options.data);
  if (!options.browser) {
    const why = await runWindow(folder, options);
    if (why === null) return;
    console.log(`${why}, so the console is served to a browser on this PC instead.`);
  }
  await runInBrowser(folder, options);
}
