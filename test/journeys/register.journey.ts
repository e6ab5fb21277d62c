import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { printByCups } from '../../main/printing/cups.ts';
import { closingHash, verify } from '../../main/register/verify.ts';
import { writeCorrection, writeRemark } from '../../main/register/writing.ts';
import { DAY, Worked } from '../register/support.ts';
import { ADMINISTRATOR, RELIEF, setUpFolder, SM } from '../support/stations.ts';
import type { ConsolePage } from './support/console-page.ts';
import { QUEUE, startCups } from './support/cups.ts';
import { expect, test } from './support/fixtures.ts';
import { answerSaveDialog, preview, savePdf } from './support/paper.ts';
import { handOver, signIn } from './support/staff.ts';

const RAMESH = { ...SM, name: 'रमेश कुमार' };
const LATA = { ...RELIEF, name: 'లత రావు' };
const exact = { exact: true };

async function write(app: ConsolePage, fields: Record<string, string>, button: string) {
  const dialog = app.page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(label, exact).fill(value);
  await app.expectAccessible();
  await app.button(button).click();
  await expect(dialog).toBeHidden();
}

async function previewDay(app: ConsolePage) {
  await app.open('Register', 'Pages');
  await app.page.getByLabel('Day', exact).fill(DAY);
  await app.button('Print').click();
  await expect(preview(app)).toBeVisible();
}

test('from sign-in, through a correction and a handover, to a PDF @electron', async ({
  launch,
  folder,
}) => {
  const data = await setUpFolder(path.join(folder, 'data'), {
    staff: [RAMESH, LATA, ADMINISTRATOR],
  });
  const app = await launch({ data });
  const { page } = app;
  await app.open('Register', 'Pages');
  await expect(page.getByText('Sign in first.')).toBeVisible();
  await signIn(app, RAMESH);

  await app.button('Late entry').click();
  const late = {
    'Train number': '07002',
    'Is line clear received': '00:00',
    'PN given': '45',
    'Why it is late': 'Power cut',
  };
  await write(app, late, 'Write the late entry');
  await app.button('07002').click();
  await page
    .getByRole('row', { name: /PN given 45/ })
    .getByRole('button')
    .click();
  await write(
    app,
    { 'Right private number': '54', Why: 'Figures transposed' },
    'Write the correction',
  );
  await expect(page.locator('.register-row s')).toHaveText('45');
  await app.button('Remark').click();
  await page.getByLabel('In red ink').check();
  await write(app, { Remark: '=1+1 <b>stays text</b>' }, 'Write the remark');
  await expect(page.locator('.register-lines .red-ink').last()).toHaveText(
    '=1+1 <b>stays text</b>',
  );
  await app.expectAccessible();

  await app.open('Register', 'Search');
  await page.getByLabel('Private number', exact).fill('54');
  await app.button('Find').click();
  await expect(app.button('07002')).toBeVisible();
  await app.expectAccessible();

  await handOver(app, RAMESH, LATA, { reading: 12 });
  await app.open('Register', 'Print and export');
  await app.expectAccessible();
  await app.button('Preview').click();
  await expect(preview(app).frameLocator('iframe').getByText('07002')).toBeVisible();
  await app.expectAccessible();
  const { text, file } = await savePdf(app);
  for (const words of [
    'Midpur (MPR)',
    'Way of working: Beside the instrument',
    'corrected from 45 to 54',
    '=1+1 <b>stays text</b>',
    'Handed over by रमेश',
    'Taken over by లత',
    'Signature of the station master',
  ]) {
    expect(text).toContain(words);
  }
  expect(text).toMatch(/07002 00:00 54/);
  expect(text).toMatch(/counter 12/);
  expect(execFileSync('pdffonts', [file]).toString()).toMatch(
    /NotoSansDevanagari[^]*NotoSansTelugu|NotoSansTelugu[^]*NotoSansDevanagari/,
  );
  const printed = text.match(/\d+:[\da-f]{64}/g)!.map(closingHash);
  expect(verify(path.join(data, 'register.sqlite'), printed).ok).toBe(true);

  const csv = path.join(folder, 'out.csv');
  await page.getByLabel('Format', exact).selectOption('csv');
  if (app.electron) await answerSaveDialog(app, csv);
  const download = app.electron ? null : page.waitForEvent('download');
  await app.button('Export').click();
  await (download ? (await download).saveAs(csv) : expect(app.notices).toContainText('out.csv'));
  expect(readFileSync(csv, 'utf8')).toContain(",'=1+1 <b>stays text</b>,red,रमेश कुमार,");
});

test('a crowded day runs over no page @electron', async ({ launch, folder }) => {
  const worked = new Worked(path.join(folder, 'data')).withoutSyncing();
  const remarks = [
    'W'.repeat(500),
    'MWM @% '.repeat(70),
    'శ్రీనివాస రావు '.repeat(30),
    'क्षत्रिय '.repeat(50),
    '駅'.repeat(300),
  ];
  worked.station.onDuty = 'Venkata Subrahmanya WWWWWWWWWWWW Krishnamurthy Sarma';
  for (let row = 1; row <= 12; row += 1) {
    worked.run(row % 2 ? String(17_000 + row) : 'WWWWWWWWWWWWWWWW', row % 3 ? 'in' : 'out');
    const of = worked.register.head().seq;
    for (const text of remarks.slice(0, row % 6)) {
      writeRemark(worked.station, {
        section: 'a',
        row: row > 6 ? row : undefined,
        text: text.trim(),
        red: true,
      });
    }
    writeCorrection(worked.station, {
      of,
      change: { field: 'train', value: `9${row}` },
      reason: 'Slip',
    });
  }
  worked.close();
  const app = await launch({ data: worked.folder });
  await previewDay(app);
  const { pages } = await savePdf(app);
  expect(pages.length).toBeGreaterThan(3);
  for (const [index, page] of pages.entries()) {
    for (const words of [
      'Trains received',
      'Closing hash',
      `Page ${index + 1} of ${pages.length}`,
    ]) {
      expect(page).toContain(words);
    }
  }
});

test('a damaged register is set aside, restored from its backup and confirmed', async ({
  launch,
  folder,
}) => {
  const data = await setUpFolder(path.join(folder, 'data'));
  const usb = path.join(folder, 'usb');
  mkdirSync(usb);
  const first = await launch({ data });
  await signIn(first, ADMINISTRATOR);
  await first.open('Register', 'Verify, back up');
  await first.page.getByLabel('Backup folder').fill(usb);
  await first.button('Use this folder').click();
  await expect(first.notices).toContainText('Backed up and verified');
  expect(readdirSync(usb)).toHaveLength(1);
  await first.button('Verify the register').click();
  await expect(first.page.getByText('are as they were written')).toBeVisible();
  await first.expectAccessible();
  await first.kill();
  rmSync(path.join(data, 'register.sqlite-wal'));
  writeFileSync(path.join(data, 'register.sqlite'), 'x'.repeat(9000));

  const app = await launch({ data });
  const { page } = app;
  await expect(app.alarms).toContainText('no section can be taken as closed');
  await expect(app.button('Set up this station')).toBeHidden();
  await app.expectAccessible();
  await page.getByLabel('Later entries will be missing').check();
  await app.button('Restore').click();
  await expect(app.alarms).toContainText('Westpur: State unknown');
  await signIn(app, SM);
  await app.button('Confirm with Westpur').click();
  const agreed = {
    'Station master there': 'B. Singh',
    'PN received': '41',
    'The last train through, and when it arrived': '17225, at 10:09',
  };
  await page.getByLabel('We agree that the section is clear').check();
  await write(app, agreed, 'Confirm the section');
  await expect(app.alarms).not.toContainText('State unknown');

  // Another program that holds the database is a failed write, like a full disk.
  const other = new Database(path.join(data, 'register.sqlite')).exec('BEGIN IMMEDIATE');
  await app.open('Register', 'Pages');
  await app.button('Remark').click();
  await page.getByRole('textbox', { name: 'Remark' }).fill('Kept in the form');
  await app.button('Write the remark').click();
  await expect(page.locator('.alarms')).toContainText('The register cannot be written');
  other.close();
  await expect(page.locator('.alarms')).not.toContainText('The register cannot be written');
  await app.button('Write the remark').click();
  await expect(page.locator('.register-lines')).toContainText('Kept in the form');
});

test('a day is printed on a CUPS queue, and a stopped queue is reported @electron-only', async ({
  launch,
  folder,
}) => {
  const worked = new Worked(path.join(folder, 'data')).withoutSyncing().run('07002');
  worked.close();
  const cups = await startCups(folder);
  try {
    const app = await launch({ data: worked.folder });
    await previewDay(app);
    const print = preview(app).getByRole('button', { name: 'Print', exact: true });
    await print.click();
    await expect(preview(app)).toContainText(`Sent to ${QUEUE}`);
    await expect.poll(() => cups.jobs.length).toBe(1);
    const job = cups.jobs[0]!;
    const file = path.join(folder, 'printed.pdf');
    writeFileSync(file, job.subarray(job.indexOf('%PDF'), job.lastIndexOf('%%EOF') + 6));
    expect(execFileSync('pdfinfo', [file]).toString()).toMatch(/Pages: +1\n[^]*\(A4\)/);
    // CUPS has turned the page on its side, which only the raw order survives.
    const letters = execFileSync('pdftotext', ['-raw', file, '-']).toString().replace(/\s/g, '');
    expect(letters).toMatch(/Trainsreceived.*07002.*Page1of1/);

    cups.printer.close();
    const unheard = await printByCups(
      readFileSync(file),
      { queue: QUEUE, title: 'Printer off' },
      1500,
    );
    expect(unheard).toBe('silent');

    cups.admin('cupsdisable', QUEUE);
    await print.click();
    await expect(preview(app)).toContainText(`${QUEUE} is stopped`);
    await preview(app).getByRole('button', { name: 'Close' }).click();
    await app.open('Block');
    await app.section('Paschimpet').send('17225');
  } finally {
    await cups.stop();
  }
});
