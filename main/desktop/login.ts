import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import type { Desktop } from '../console/host.ts';

/** The desktop entry specification escapes twice: once for the quotes, and once for the file. */
function quoted(word: string): string {
  return `"${word.replace(/["`$\\]/g, '\\$&')}"`.replaceAll('\\', '\\\\').replaceAll('%', '%%');
}

export function loginOf(folder: string): Desktop['login'] {
  const args = [...(app.isPackaged ? [] : [app.getAppPath()]), `--data=${folder}`];
  if (process.platform !== 'linux') {
    const item = { args: args.map((word) => `"${word}"`) };
    return {
      isOn: () => app.getLoginItemSettings(item).openAtLogin,
      set: (openAtLogin) => app.setLoginItemSettings({ ...item, openAtLogin }),
    };
  }
  // Electron has no login item for Linux.
  const entry = (): string => path.join(app.getPath('appData'), 'autostart', 'lineclear.desktop');
  const exec = [process.env.APPIMAGE ?? process.execPath, ...args].map(quoted).join(' ');
  return {
    isOn: () => existsSync(entry()),
    set(on) {
      if (!on) return rmSync(entry(), { force: true });
      mkdirSync(path.dirname(entry()), { recursive: true });
      writeFileSync(entry(), `[Desktop Entry]\nType=Application\nName=Lineclear\nExec=${exec}\n`);
    },
  };
}
