import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { app as electron, dialog } from 'electron';
import { dataFolder } from '../console/data-folder.ts';
import { messageOf } from '../station/refused.ts';
import { harden } from './harden.ts';
import { registerScheme, serveScheme } from './scheme.ts';
import { openWindow, showConsole } from './window.ts';

async function run(folder: string, practice: boolean): Promise<void> {
  await electron.whenReady();
  harden();
  const window = openWindow();
  // The station is loaded while the screen's own process starts, and not before.
  const starting = setImmediate().then(async () =>
    (await import('./station.ts')).runStation(window, folder, practice),
  );
  serveScheme(starting);
  electron.on('second-instance', () => window.show());
  window.on('closed', () => electron.quit());
  showConsole(window);
  await starting;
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
  // Flat lamps need no graphics driver, and an old PC's is the likeliest thing to fail.
  electron.disableHardwareAcceleration();
  registerScheme();
  run(folder, practice).catch((error: unknown) => {
    console.error(`lineclear: ${messageOf(error)}`);
    dialog.showErrorBox('Lineclear cannot start', messageOf(error));
    electron.exit(2);
  });
}
