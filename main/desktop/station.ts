import { app as electron, type BrowserWindow } from 'electron';
import type { App } from '../console/app.ts';
import { startApp } from '../console/start-up.ts';
import { logFaults } from '../pc/log.ts';
import { desktopOf } from './dialogs.ts';
import { openGate } from './ipc-gate.ts';
import { runUnattended } from './unattended.ts';

/** Starts the station behind a window, for as long as Electron runs. */
export function runStation(window: BrowserWindow, folder: string, practice: boolean): App {
  logFaults(folder);
  const app = startApp({ folder, practice, desktop: desktopOf(window, folder) });
  openGate(app, window);
  runUnattended(app, window);
  electron.on('will-quit', () => app.close());
  return app;
}

export async function runCommand(): Promise<void> {
  const { runProgram } = await import('../cli/program.ts');
  await runProgram(process.argv.slice(1).filter((word) => word !== '--no-sandbox'));
  process.stdout.write('', () => electron.exit(Number(process.exitCode ?? 0)));
}
