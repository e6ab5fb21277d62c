import { expect, test } from 'vitest';
import { SHEET_NUMBERS } from '../../preload/contract/private-numbers.ts';
import { scratchFolder } from '../support/folders.ts';
import { INSPECTOR, SM, type TestStation } from '../support/stations.ts';
import { newOffice, openOffice, type Office } from './office.ts';

const linked = { wayOfWorking: 'linked' } as const;

async function manned(station: TestStation = {}) {
  const office = await newOffice({ sections: [linked, linked], ...station });
  await office.signsIn(SM);
  return office;
}

const give = (office: Office, section = 'a', pn?: string) =>
  office.tries('section.enter', {
    section,
    entry: { type: 'say', speech: { what: 'pn', reason: 'Shunting', pn } },
  });

const given = (office: Office) => office.entries('telephone').map(({ pn }) => pn);

const unused = ({ app }: Office): string[] =>
  app.need().station.register.document<any>('pn-sheet-1').unused;

function plant({ app }: Office, numbers: string[]) {
  const { register } = app.need().station;
  register.saveDocument('pn-sheets', 1);
  register.saveDocument('pn-sheet-1', { serial: 1, unused: numbers, struck: [], withdrawn: null });
}

const paperOf = ({ app }: Office, { address }: { address: string }) =>
  (app.resource(address)!.body as string).split('<body>')[1]!;

test('numbers go in the order of the sheet, through a restart and on to the next', async () => {
  let office = await manned();
  await give(office);
  const order = [...given(office), ...unused(office)];
  for (let count = 1; count < SHEET_NUMBERS + 10; count += 1) {
    if (count === 20) office = office.restart();
    await give(office);
  }
  const all = given(office);
  expect(all.slice(0, SHEET_NUMBERS)).toEqual(order);
  expect(all.filter((pn, index) => pn === all[index - 1] || !/^[1-9]\d$/.test(pn!))).toEqual([]);
  expect(new Set(all).size).toBeGreaterThan(20);
  const { serial, struck } = await office.does('pn.sheet');
  expect([serial, struck.map(({ pn }: any) => pn)]).toEqual([2, all.slice(SHEET_NUMBERS)]);
});

test('a number that a neighbour had last is cancelled, even at the end of a sheet', async () => {
  const office = await manned();
  plant(office, ['11', '22', '11', '33', '22']);
  for (const section of ['a', 'b', 'a', 'b']) await give(office, section);
  expect(given(office)).toEqual(['11', '22', '33', expect.not.stringMatching('22')]);
  const { struck } = await office.does('pn.sheet', { serial: 1 });
  const cancelled = 'Same as the last PN';
  expect(struck.map(({ note }: any) => note)).toEqual(['WPR', 'EPR', cancelled, 'WPR', cancelled]);
  expect((await office.does('pn.sheet')).struck).toMatchObject([{ pn: given(office)[3] }]);
});

test('a number is spent with its entry or not at all', async () => {
  const office = await manned();
  plant(office, ['11', '22']);
  const { db } = office.app.need().station.register;
  for (const table of ['documents', 'entries']) {
    db.exec(
      `CREATE TEMP TRIGGER full BEFORE INSERT ON ${table} BEGIN SELECT RAISE(ABORT, 'full'); END`,
    );
    expect(await give(office)).toBe('not-written');
    db.exec('DROP TRIGGER full');
    expect([given(office), unused(office)]).toEqual([[], ['11', '22']]);
  }
  await give(office);
  expect([given(office), unused(office)]).toEqual([['11'], ['22']]);
});

test('an unused number is in no view, answer, entry or printed record', async () => {
  const office = await manned();
  plant(office, ['11', 'HIDDEN', 'HIDDEN']);
  await give(office);
  const paper = paperOf(office, await office.does('pn.print'));
  expect(paper).toContain('<s>11</s>');
  await office.does('pn.cancel', { what: 'sheet', reason: 'Seen by a stranger' });
  const sheet = await office.does('pn.sheet', { serial: 1 });
  const entries = office.app.need().station.register.latest(100);
  expect(JSON.stringify([office.views, sheet, entries, paper])).not.toContain('HIDDEN');
  expect(sheet).toMatchObject({ latest: 2, withdrawn: 'Seen by a stranger' });
  expect(office.entries('private-number')).toMatchObject([{ ink: 'red' }]);
});

test('a cancelled number is recorded and passed over', async () => {
  const office = await manned();
  plant(office, ['11', '22']);
  await office.does('pn.cancel', { what: 'number', reason: 'Overheard' });
  await give(office);
  expect(given(office)).toEqual(['22']);
  expect(office.entries('private-number')).toMatchObject([{ pn: '11', by: SM.name }]);
});

test('a station with a paper sheet types its numbers, and never the same twice', async () => {
  const office = await manned({ privateNumbers: 'paper' });
  const outcomes = [
    await give(office),
    await give(office, 'a', '0417'),
    await give(office, 'a', '0417'),
  ];
  expect(outcomes).toEqual(['no-pn', 'ok', 'same-pn-as-last']);
  expect(given(office)).toEqual(['0417']);
  expect((await office.does('pn.sheet')).struck).toEqual([]);
});

test("an inspector's paper sheet is whole, numbered and recorded", async () => {
  const office = await manned();
  await office.signsIn(INSPECTOR);
  await office.does('pn.issue-on-paper');
  const paper = paperOf(office, await office.does('pn.issue-on-paper'));
  expect(paper.match(/<td class="pn">\d\d<\/td>/g)).toHaveLength(SHEET_NUMBERS);
  expect(office.entries('private-number').at(-1)?.text).toBe(
    'Private number sheet P2 issued on paper by T. Iyer',
  );
});

test("a restored register's sheet and duty are not trusted, once", async () => {
  let office = await manned();
  await give(office);
  office.app.need().station.record({ kind: 'restored', text: 'Restored' });
  office = office.restart();
  expect(office.views.station?.onDuty).toBeNull();
  await office.signsIn(SM);
  await give(office);
  office = office.restart();
  expect(await office.does('pn.sheet')).toMatchObject({
    serial: 2,
    struck: [{ cancelled: false }],
  });
});

test('practice uses sheets too', async () => {
  const office = openOffice(scratchFolder(), true);
  await give(office);
  expect((await office.does('pn.sheet')).struck).toMatchObject([{ pn: given(office)[0] }]);
});

test('the same number received twice running is irregular', async () => {
  const office = await manned();
  for (const pn of ['41', '57', '41', '41']) {
    const words = { what: 'pn', pn, reason: 'Shunting' };
    await office.does('section.enter', { section: 'a', entry: { type: 'hear', words } });
  }
  expect(office.entries('irregularity')).toMatchObject([
    { ink: 'red', text: expect.stringContaining('received twice running') },
  ]);
});
