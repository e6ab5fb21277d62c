import { BrowserWindow } from 'electron';
import { installed } from '../installation.ts';
import { SANDBOXED } from './harden.ts';
import { CONSOLE_URL } from './scheme.ts';

export function openWindow(): BrowserWindow {
  return new BrowserWindow({
    title: 'Lineclear',
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    useContentSize: true,
    backgroundColor: '#11161c',
    webPreferences: {
      ...SANDBOXED,
      preload: installed('out/preload/bridge.cjs'),
      // A bell must sound with no click first, and from behind another window.
      autoplayPolicy: 'no-user-gesture-required',
      backgroundThrottling: false,
    },
  });
}

export function showConsole(window: BrowserWindow): void {
  window.loadURL(CONSOLE_URL).catch(console.error);
}
