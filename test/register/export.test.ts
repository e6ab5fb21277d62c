import { createWriteStream, readFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { documentOf } from '../../main/printing/paper.ts';
import { exportRegister } from '../../main/register/export.ts';
import { printedPaper, type Printing } from '../../main/register/print/printed-register.ts';
import { closingHash, verify } from '../../main/register/verify.ts';
import { writeCorrection, writeRemark } from '../../main/register/writing.ts';
import { xlsxOf } from '../../main/register/xlsx.ts';
import { scratchFolder } from '../support/folders.ts';
import { at, DAY } from './support.ts';
import { openWorked } from './worked.ts';

const REMARKS = ['=1+1', '@SUM(A1)', '-2', 'a "b", c', '<script>&', 'रमेश శ్రీను'];

async function exported(ending: string) {
  const worked = openWorked().run('07002');
  for (const text of REMARKS) writeRemark(worked.station, { section: 'a', text, red: false });
  const of = worked.register.head().seq;
  writeCorrection(worked.station, { of, change: { field: 'struck' }, reason: 'Slip' });
  worked.clock.advance(86_400_000);
  writeRemark(worked.station, { section: 'a', text: 'Next day', red: false });
  const out = path.join(worked.folder, `out.${ending}`);
  const count = await exportRegister({ file: worked.file, from: DAY, to: DAY, out });
  expect(count).toBe(of + 1);
  return { out, count };
}

test('CSV marks as text whatever a spreadsheet would change', async () => {
  const { out, count } = await exported('csv');
  const rows = parse<Record<string, string>>(readFileSync(out), { bom: true, columns: true });
  expect(rows.map(({ Entry }) => Number(Entry))).toEqual(
    Array.from({ length: count }, (_, index) => index + 1),
  );
  const remarks = rows.filter(({ Kind }) => Kind === 'remark');
  expect(remarks.map(({ Text }) => Text)).toEqual([
    "'=1+1",
    "'@SUM(A1)",
    "'-2",
    ...REMARKS.slice(3),
  ]);
  expect(remarks.at(-1)!['Corrected by entry']).toBe(String(count));
  expect(rows.find(({ Kind }) => Kind === 'train-entered')).toMatchObject({
    Train: "'07002",
    Date: DAY,
    Time: '10:01',
    Section: 'PSCT',
    'Way of working': 'Practice',
    By: 'K. Rao',
  });
});

test('every cell of a workbook is text, as it was written', async () => {
  const { out, count } = await exported('XLSX');
  const [{ data }] = (await readWorkbook(out)) as unknown as [{ data: string[][] }];
  expect(data).toHaveLength(count + 1);
  expect(data.filter((row) => row[8] === 'remark').map((row) => row[9])).toEqual(REMARKS);
  expect(data.find((row) => row[8] === 'train-entered')![6]).toBe('07002');
});

test("rows past a sheet's limit go on further sheets", async () => {
  const out = path.join(scratchFolder(), 'out.xlsx');
  const rows = 'abcde'.split('').map((letter) => [letter]);
  const sheet = { headings: ['H'], widths: [9], rows: rows.values(), count: 5, isRed: () => false };
  await pipeline(xlsxOf(sheet, 2), createWriteStream(out));
  expect((await readWorkbook(out)).map(({ data }) => data.join(''))).toEqual(['Hab', 'Hcd', 'He']);
});

test('HTML is the printed pages, and fetches nothing', async () => {
  const page = readFileSync((await exported('html')).out, 'utf8');
  expect(page).toContain('&#60;script&#62;&#38;');
  expect(page).toContain('<s>रमेश శ్రీను</s>');
  expect(page).toContain('Page 1 of 1');
  expect(page).not.toMatch(/<script|<link|src=|url\((?!data:)|Next day/);
});

test('a shift has its own trains, and each page a closing hash that verifies', () => {
  const worked = openWorked('podanur', at('21:00:00'));
  for (const train of ['11111', '22222', '33333', '44444']) {
    worked.run(train);
    worked.clock.advance(2 * 3_600_000);
  }
  const printed = (wanted: Partial<Printing>) =>
    documentOf(
      printedPaper(worked.register, {
        from: DAY,
        to: '2025-03-11',
        nowMs: at('09:00:00', '2025-03-11'),
        ...wanted,
      }),
    );
  const night = printed({ shift: { from: '22:00', to: '02:00' } });
  expect(night.match(/(?<=>)(\d)\1{4}(?=<)/g)).toEqual(['22222', '33333']);
  expect(night.match(/<tr class="day-end">/g)).toHaveLength(1);
  const hashes = night.match(/\d+:[\da-f]{64}/g)!.map(closingHash);
  expect(hashes).toHaveLength(2);
  expect(verify(worked.file, hashes).ok).toBe(true);
  expect(night).not.toContain('Last Stop Signal taken off');
  expect(printed({ everyEntry: true }).match(/Last Stop Signal taken off/g)).toHaveLength(4);
  expect(() => printed({ from: '2025-01-01', to: '2025-01-02' })).toThrow('nothing for that time');
  expect(() => printed({ from: '2025-04-01' })).toThrow('before it begins');
});
