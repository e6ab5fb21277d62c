import path from 'node:path';
import { app as electron, dialog } from 'electron';
import { dataFolder } from '../console/data-folder.ts';
import { startApp } from '../console/start-up.ts';
import { logFaults } from '../pc/log.ts';
import { messageOf } from '../station/refused.ts';
import { desktopOf } from './dialogs.ts';
import { harden } from './harden.ts';
import { openGate } from './ipc-gate.ts';
import { registerScheme, serveScheme } from './scheme.ts';
import { runUnattended } from './unattended.ts';
import { openWindow, showConsole } from './window.ts';

async function run(folder: string, practice: boolean): Promise<void> {
  await electron.whenReady();
  harden();
  const window = openWindow();
  const app = startApp({ folder, practice, desktop: desktopOf(window, folder) });
  logFaults(folder);
  serveScheme(app);
  openGate(app, window);
  runUnattended(app, window);
  electron.on('second-instance', () => window.show());
  electron.on('will-quit', () => app.close());
  window.on('closed', () => electron.quit());
  showConsole(window);
}

export function openConsole(data: string | undefined, practice: boolean): void {
  const folder = dataFolder(data);
  // Electron's lock goes with this path, so there is one instance for each data folder.
  electron.setPath('userData', path.join(folder, 'window'));
  if (!electron.requestSingleInstanceLock()) {
    console.log(`Lineclear is already open on ${folder}.`);
    return electron.quit();
  }
  // Dates are typed day first in India, whatever the PC was installed with.
  electron.commandLine.appendSwitch('lang', 'en-GB');
  process.env.LANGUAGE = 'en_GB';
  registerScheme();
  run(folder, practice).catch((error: unknown) => {
    console.error(`lineclear: ${messageOf(error)}`);
    dialog.showErrorBox('Lineclear cannot start', messageOf(error));
    electron.exit(2);
  });
}
