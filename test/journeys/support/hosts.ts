/** Finds a browser and an Electron for the journeys, and says plainly what is missing. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { electronPath, hasDisplay } from '../../../main/cli/electron.ts';

function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file));
}

async function findChromium() {
  const found =
    process.env.CHROMIUM_PATH ?? onPath('chromium', 'chromium-browser', 'google-chrome');
  if (found || process.platform !== 'linux' || process.arch !== 'x64') return found;
  const bundled = await (await import('@sparticuz/chromium')).default.executablePath();
  return spawnSync(bundled, ['--version']).status === 0 ? bundled : undefined;
}

async function startDisplay() {
  const xvfb = spawn('Xvfb', [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1920x1200x24',
    '-nolisten',
    'tcp',
  ]);
  const [number] = await once(xvfb.stdout, 'data');
  process.env.DISPLAY = `:${String(number).trim()}`;
  return xvfb;
}

function missing(what: string, remedy: string) {
  const says = `SKIPPED: the journeys in ${what}. To run them, ${remedy}.`;
  if (process.env.LINECLEAR_SKIP_NOTHING) throw new Error(says);
  console.log(says);
  return '';
}

export default async function findHosts() {
  process.env.JOURNEY_CHROMIUM =
    (await findChromium()) ?? missing('Chromium', 'install chromium, or set CHROMIUM_PATH');
  const electron = electronPath();
  const xvfb = electron && !hasDisplay() && onPath('Xvfb') ? await startDisplay() : null;
  if (!electron) {
    missing(
      'Electron',
      'let it download ("npx install-electron") or set ELECTRON_OVERRIDE_DIST_PATH',
    );
  } else {
    process.env.JOURNEY_ELECTRON = hasDisplay()
      ? electron
      : missing('Electron', 'install xvfb, or set DISPLAY');
  }
  return () => void xvfb?.kill();
}
