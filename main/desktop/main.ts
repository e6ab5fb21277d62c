import path from 'node:path';
import { parseArgs } from 'node:util';
import { app as electron, dialog } from 'electron';
import { dataFolder } from '../console/data-folder.ts';
import { startApp } from '../console/start-up.ts';
import { messageOf } from '../station/refused.ts';
import { desktopOf } from './dialogs.ts';
import { harden } from './harden.ts';
import { openGate } from './ipc-gate.ts';
import { registerScheme, serveScheme } from './scheme.ts';
import { openWindow, showConsole } from './window.ts';

// Chromium's own switches come this way too.
const { values } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' }, practice: { type: 'boolean' } },
  strict: false,
});
const folder = dataFolder(typeof values.data === 'string' ? values.data : undefined);

async function run(): Promise<void> {
  await electron.whenReady();
  harden();
  const window = openWindow();
  const app = startApp({ folder, practice: values.practice === true, desktop: desktopOf(window) });
  serveScheme(app);
  openGate(app, window);
  electron.on('second-instance', () => window.show());
  electron.on('will-quit', () => app.close());
  window.on('closed', () => electron.quit());
  showConsole(window);
}

// Electron's lock goes with this path, so there is one instance for each data folder.
electron.setPath('userData', path.join(folder, 'window'));
if (electron.requestSingleInstanceLock()) {
  registerScheme();
  run().catch((error: unknown) => {
    console.error(`lineclear: ${messageOf(error)}`);
    dialog.showErrorBox('Lineclear cannot start', messageOf(error));
    electron.exit(2);
  });
} else {
  console.log(`Lineclear is already open on ${folder}.`);
  electron.quit();
}
