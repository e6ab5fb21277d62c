import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import type { ConsolePage } from './console-page.ts';

let saves = 0;

export function preview(app: ConsolePage) {
  return app.page.getByRole('dialog').filter({ has: app.page.getByTitle('Print preview') });
}

/** A PDF's text, whole and by page, with runs of spaces made one. */
export function readPdf(file: string) {
  if (!process.env.LINECLEAR_SKIP_NOTHING) {
    test.skip(!!spawnSync('pdftotext', ['-v']).error, 'To read PDFs, install poppler-utils.');
  }
  const text = execFileSync('pdftotext', ['-layout', file, '-']).toString().replace(/ +/g, ' ');
  return { file, text, pages: text.split('\f').slice(0, -1) };
}

/** Has Electron's next "save as" dialogs answer with this file. */
export async function answerSaveDialog({ electron }: ConsolePage, filePath: string) {
  await electron!.evaluate(({ dialog }, chosen) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
  }, filePath);
}

/** Presses Save PDF in the open preview, closes the preview, and reads what was saved. */
export async function savePdf(app: ConsolePage) {
  const file = path.join(path.dirname(app.data), `paper-${(saves += 1)}.pdf`);
  const save = preview(app).getByRole('button', { name: 'Save PDF' });
  if (app.electron) {
    await answerSaveDialog(app, file);
    await save.click();
    await expect.poll(() => existsSync(file)).toBe(true);
  } else {
    // The browser's own dialog cannot be worked from here, so its Save as PDF is called instead.
    await app.page.context().addInitScript(() => (window.print = () => {}));
    const [tab] = await Promise.all([app.page.context().waitForEvent('page'), save.click()]);
    await tab.waitForURL(/papers/);
    await tab.evaluate(() => document.fonts.ready);
    await tab.pdf({ path: file, preferCSSPageSize: true });
    await tab.close();
  }
  await preview(app).getByRole('button', { name: 'Close' }).click();
  return readPdf(file);
}
