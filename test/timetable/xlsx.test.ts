import path from 'node:path';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { scratchFolder } from '../support/folders.ts';
import { callsIn, MONDAY, read, SAMPLE, SAMPLE_FILE, timesIn, zipOf } from './files.ts';

async function workbookOf(sheets: Record<string, any[][]>) {
  const file = path.join(scratchFolder(), 'times.xlsx');
  await writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toFile(
    file,
  );
  return file;
}

const fraction = (hours: number, minutes: number) => (hours * 60 + minutes) / 1440;

function sampleRows(timeCell: (hours: number, minutes: number) => unknown) {
  const cellOf = (text: string) => {
    const [, hours, minutes] = /^(\d\d):(\d\d)$/.exec(text) ?? [];
    if (hours) return timeCell(Number(hours), Number(minutes));
    return /^\d+$/.test(text) ? Number(text) : text || null;
  };
  return SAMPLE.trim()
    .split('\n')
    .map((row) => row.split(',').map(cellOf));
}

test.each<[string, (hours: number, minutes: number) => unknown]>([
  ['times', (h, m) => ({ type: Number, value: fraction(h, m), format: 'hh:mm' })],
  ['times with no format', fraction],
  [
    'dates with times',
    (h, m) => ({ type: Number, value: 46_000 + fraction(h, m), format: 'dd/mm/yy h:mm' }),
  ],
  ['9.05', (h, m) => h + m / 100],
  ['905', (h, m) => ({ type: Number, value: h * 100 + m, format: '00\\:00' })],
  ['text', (h, m) => `${h}:${String(m).padStart(2, '0')}`],
])('a workbook whose times are %s reads as the CSV does', async (_, timeCell) => {
  const file = await workbookOf({
    Notes: [['Issued by the division']],
    Times: [['Madhyapuram'], [null], ...sampleRows(timeCell)],
  });
  expect(await callsIn(file)).toEqual(await callsIn(SAMPLE_FILE));
});

test('a bad row is named by its sheet and its row', async () => {
  const file = await workbookOf({ Up: [[null], ['Train', 'Dep'], [null], [11_111, 'noon']] });
  await expect(timesIn(file)).rejects.toThrow('Sheet "Up", line 4: departure "noon" is not a time');
});

test('one sheet is read, and the others are named', async () => {
  const sheet = (train: number) => [
    ['Train', 'Dep'],
    [train, '9:00'],
  ];
  const file = await workbookOf({ Old: sheet(11_111), MDYP: sheet(22_222) });
  expect((await read(file)).notes).toEqual(['Sheet "Old" is read. Sheet "MDYP" is left out.']);
  expect(await timesIn(file, MONDAY, { station: 'mdyp' })).toEqual(['22222 09:00 09:00']);
  expect(await timesIn(file, MONDAY, { sheet: 'Old', station: 'MDYP' })).toEqual([
    '11111 09:00 09:00',
  ]);
  await expect(read(file, { sheet: 'New' })).rejects.toThrow('no sheet "New", only "Old", "MDYP"');
});

test('inline and rich text, formulas and a cell in the far corner are read', async () => {
  const inline = (text: string) => `<x:c t="inlineStr"><x:is><x:t>${text}</x:t></x:is></x:c>`;
  const file = await zipOf({
    'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<R><Relationship Id="r1" Target="/xl/a.xml"/></R>',
    'xl/sharedStrings.xml': '<sst><si><r><t>De</t></r><r><t>p</t></r></si></sst>',
    'xl/a.xml': `<x:sheetData><x:row>${inline('Train')}<x:c t="s"><x:v>0</x:v></x:c></x:row>
      <x:row><x:c><x:f>7000+2</x:f><x:v>7002</x:v></x:c>${inline('9:05')}</x:row>
      <x:row r="1048576"><x:c r="XFD1048576"><x:v>1</x:v></x:c></x:row></x:sheetData>`,
  });
  expect(await timesIn(file)).toEqual(['07002 09:05 09:05']);
});
