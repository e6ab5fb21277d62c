/** Whether there can be a window. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { installed } from '../installation.ts';

const DOWNLOAD_WITHIN_MS = 300_000;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Asking for its path downloads it, noisily, so another process asks. */
export function electronPath(): string | null {
  const asked = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: installed(),
    encoding: 'utf8',
    timeout: DOWNLOAD_WITHIN_MS,
  });
  const file = asked.stdout?.trim().split('\n').at(-1);
  return asked.status === 0 && file && existsSync(file) ? file : null;
}
