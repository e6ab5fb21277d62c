import path from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Desktop } from '../console/host.ts';
import { loginOf } from './login.ts';
import { desktopPrinter } from './printer.ts';

export function desktopOf(window: BrowserWindow, folder: string): Desktop {
  return {
    async chooseSavePath(name) {
      const defaultPath = path.join(app.getPath('documents'), name);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title: `Save ${name}`,
        defaultPath,
      });
      return canceled ? null : filePath;
    },
    async chooseFolder() {
      const chosen = await dialog.showOpenDialog(window, {
        properties: ['openDirectory', 'createDirectory'],
      });
      return chosen.filePaths[0] ?? null;
    },
    login: loginOf(folder),
    printer: desktopPrinter(),
  };
}
