/** Prints from a hidden window of its own, so that the console's is never held up. */
import { BrowserWindow, type PrinterInfo, type WebContents } from 'electron';
import type { PrintQueue } from '../../preload/contract/printing.ts';
import { printByCups } from '../printing/cups.ts';
import type { Printer, PrintJob } from '../printing/printer.ts';
import { Refused } from '../station/refused.ts';
import { SANDBOXED } from './harden.ts';
import { CONSOLE_URL } from './scheme.ts';

/** Electron's `print` may never call back. */
const ANSWERS_WITHIN_MS = 60_000;
/** IPP's printer-state for a queue that takes jobs and prints none. */
const STOPPED = '5';

/** Null if the work neither ends nor fails in time. */
async function inHiddenWindow<Result>(
  work: (contents: WebContents) => Promise<Result>,
): Promise<Result | null> {
  const window = new BrowserWindow({ show: false, webPreferences: SANDBOXED });
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<null>((resolve) => {
    timer = setTimeout(resolve, ANSWERS_WITHIN_MS, null);
  });
  try {
    return await Promise.race([work(window.webContents), silence]);
  } finally {
    clearTimeout(timer);
    window.destroy();
  }
}

async function load(contents: WebContents, { address }: PrintJob): Promise<void> {
  await contents.loadURL(CONSOLE_URL + address);
  await contents.executeJavaScript('document.fonts.ready.then(() => {})');
}

function checkReady(printers: PrinterInfo[], queue: string): void {
  const printer = printers.find(({ name }) => name === queue);
  if (!printer) throw new Refused('print-failed', `${queue} is not there: choose another printer.`);
  if ((printer.options as Record<string, string>)['printer-state'] === STOPPED) {
    throw new Refused('print-failed', `${queue} is stopped: start it again, or save a PDF.`);
  }
}

async function send(contents: WebContents, job: PrintJob, queue: string): Promise<'sent'> {
  await load(contents, job);
  const options = { silent: true, printBackground: true, pageSize: 'A4' } as const;
  return new Promise((resolve, reject) => {
    contents.print({ ...options, deviceName: queue, landscape: job.landscape }, (ok, why) => {
      if (ok) resolve('sent');
      else reject(new Refused('print-failed', `${queue} did not print (${why}): save a PDF.`));
    });
  });
}

async function printers(): Promise<PrinterInfo[]> {
  return (await inHiddenWindow((contents) => contents.getPrintersAsync())) ?? [];
}

async function pdf(job: PrintJob): Promise<Uint8Array> {
  const made = await inHiddenWindow(async (contents) => {
    await load(contents, job);
    return contents.printToPDF({ preferCSSPageSize: true, printBackground: true });
  });
  if (!made) throw new Refused('pdf-failed', 'The pages took too long to draw: try fewer.');
  return made;
}

async function print(job: PrintJob, queue: string): Promise<'sent' | 'silent'> {
  checkReady(await printers(), queue);
  if (process.platform === 'win32') {
    return (await inHiddenWindow((contents) => send(contents, job, queue))) ?? 'silent';
  }
  // On Linux, Electron's print without a dialog may never answer, and cannot follow a job.
  return printByCups(await pdf(job), { queue, title: job.title }, ANSWERS_WITHIN_MS);
}

export function desktopPrinter(): Printer {
  const queues = async (): Promise<PrintQueue[]> =>
    (await printers()).map(({ name, displayName }) => ({ name, label: displayName || name }));
  return { queues, print, pdf };
}
