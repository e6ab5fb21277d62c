import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../main/console/start-up.ts';
import { html } from '../../main/printing/html.ts';
import { originOf } from '../../main/printing/paper.ts';
import { offerPaper } from '../../main/printing/papers.ts';
import type { Printer } from '../../main/printing/printer.ts';
import { Refused } from '../../main/station/refused.ts';
import { scratchFolder } from '../support/folders.ts';

/** A ticket that is marked once it has been issued. */
function offerTicket(printer: Partial<Printer>, savePath: string | null = null) {
  const desktop = { printer, chooseSavePath: async () => savePath } as any;
  const app = startApp({ folder: scratchFolder(), practice: true, desktop });
  onTestFinished(() => app.close());
  const issues: string[] = [];
  const draw = () => ({
    title: 'T/C 1425',
    orientation: 'portrait' as const,
    origin: originOf(app.need().station.settings),
    pages: [html`<p>${issues.length > 0 ? 'DUPLICATE' : 'ORIGINAL'}</p>`, html`<p>Stub</p>`],
  });
  const { id, address } = offerPaper(app, draw, (how) => issues.push(how));
  const read = (at = address) => app.resource(at)?.body as string;
  return { app, id, issues, read, print: () => app.call('paper.print', { id, queue: 'Laser' }) };
}

test("users' text stays text", () => {
  const text = `<i>"a"&'b'`;
  const escaped = '&#60;i&#62;&#34;a&#34;&#38;&#39;b&#39;';
  // prettier-ignore
  const { markup } = html`<p title="${text}">${[text, html`<b>${0}</b>`, false, null]}</p>`;
  expect(markup).toBe(`<p title="${escaped}">${escaped}<b>0</b></p>`);
});

test('every page has the way of working and its number', () => {
  const paper = offerTicket({}).read();
  expect(paper.match(/Way of working: Practice|Page \d of \d/g)).toEqual([
    'Way of working: Practice',
    'Page 1 of 2',
    'Way of working: Practice',
    'Page 2 of 2',
  ]);
});

test('only the first copy is the original, however many are printed', async () => {
  const printed: string[] = [];
  const { read, print } = offerTicket({
    print: async ({ address }) => (
      printed.push(/ORIGINAL|DUPLICATE/.exec(read(address))![0]),
      'sent'
    ),
  });
  for (let copy = 0; copy < 12; copy += 1) expect(await print()).toMatchObject({ ok: true });
  expect(printed).toEqual(['ORIGINAL', ...Array(11).fill('DUPLICATE')]);
});

test('a print that fails is told and not issued; a silent one is told and may have been', async () => {
  const failed = offerTicket({
    print: () => Promise.reject(new Refused('print-failed', 'Stopped')),
  });
  expect([await failed.print(), failed.issues]).toMatchObject([{ code: 'print-failed' }, []]);
  const silent = offerTicket({ print: async () => 'silent' });
  expect([await silent.print(), silent.issues]).toMatchObject([
    { code: 'print-silent' },
    ['printed'],
  ]);
});

test('a PDF is issued only if it is saved', async () => {
  const printer = { pdf: async () => Buffer.from('%PDF') };
  const declined = offerTicket(printer);
  await declined.app.call('paper.save', { id: declined.id });
  expect(declined.issues).toEqual([]);
  const file = path.join(scratchFolder(), 'ticket.pdf');
  const saved = offerTicket(printer, file);
  await saved.app.call('paper.save', { id: saved.id });
  expect([saved.issues, readFileSync(file, 'utf8')]).toEqual([['saved'], '%PDF']);
});

test('a paper goes when its station is closed', async () => {
  const { app, read, print } = offerTicket({});
  app.shut();
  expect([read(), await print()]).toMatchObject([undefined, { code: 'no-paper' }]);
});
