/** What keeps the console on screen for months. */
import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron';
import type { App } from '../console/app.ts';
import { isAtRest } from '../procedures/ledger.ts';
import { showConsole } from './window.ts';

/** A screen that dies as it loads must not take all the CPU from the instruments. */
const RELOAD_AFTER_MS = 250;
const HUNG_AFTER_MS = 10_000;

function reviveScreen(window: BrowserWindow): void {
  const { webContents } = window;
  let hung: NodeJS.Timeout | undefined;
  webContents.on('render-process-gone', (_event, { reason }) => {
    console.error(`The screen's process ended (${reason}), and is being started again.`);
    clearTimeout(hung);
    setTimeout(() => window.isDestroyed() || showConsole(window), RELOAD_AFTER_MS);
  });
  webContents.on('unresponsive', () => {
    clearTimeout(hung);
    hung = setTimeout(() => webContents.forcefullyCrashRenderer(), HUNG_AFTER_MS);
  });
  webContents.on('responsive', () => clearTimeout(hung));
}

function openSections({ desk }: App): string[] {
  if (!desk) return [];
  const { station } = desk;
  return station.settings.sections
    .filter(({ id }) => !isAtRest(station.state(id).ledger))
    .map(({ neighbour }) => neighbour.name);
}

function confirmQuitting(app: App, window: BrowserWindow): void {
  // The dialog must not block: bells and timers run in this process.
  const ask = async (open: string[]): Promise<void> => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      title: 'Lineclear',
      message: `The section to ${open.join(' and to ')} is not closed. Quit all the same?`,
      detail:
        'The register is safe, but no bell or alarm will sound until Lineclear is started again.',
      buttons: ['Keep working', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 1) window.destroy();
  };
  window.on('close', (event) => {
    const open = openSections(app);
    if (open.length === 0) return;
    event.preventDefault();
    void ask(open);
  });
  // The system is not to be kept waiting for an answer.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => window.destroy());
}

export function runUnattended(app: App, window: BrowserWindow): void {
  powerSaveBlocker.start('prevent-display-sleep');
  reviveScreen(window);
  confirmQuitting(app, window);
}
