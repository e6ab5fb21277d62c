import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REGISTER_FILE, Register } from '../../main/register/register.ts';
import { everySection } from '../../main/station/settings.ts';
import { newOffice, openOffice, type Office } from '../staff/office.ts';
import { scratchFolder } from '../support/folders.ts';
import { ADMINISTRATOR, SM, testSettings, type TestPerson } from '../support/stations.ts';

const ONLY: TestPerson = { ...SM, roles: ['sm', 'administrator'] };
const linked = { wayOfWorking: 'linked' } as const;

function plan(station = {}, section = {}) {
  const settings = testSettings();
  return {
    ...settings,
    sections: [{ ...settings.sections[0], id: undefined, ...section }],
    ...station,
  };
}

const settingsOf = (office: Office) => office.views.station!.settings;

async function administered(sections: object[] = [linked, linked]) {
  const office = await newOffice({ sections });
  await office.signsIn(SM);
  await office.signsIn(ADMINISTRATOR);
  return office;
}

test('someone who has practised sets the station up, and it opens from then on', async () => {
  let office = openOffice(scratchFolder(), true);
  expect(office.views.ownStation).toBe('none');
  await office.does('set-up.create', { station: plan(), staff: [ONLY] });
  office = office.restart();
  expect(office.views.station).toEqual({ settings: testSettings(), practice: false, onDuty: null });
  expect(office.entries('settings').map(({ section }) => section)).toEqual([null, 'a']);
  expect(await office.signsIn(ONLY)).toBe('ok');
});

test.each([
  [plan({ zone: 'India' }), [ONLY], 'not a time zone'],
  [plan({ code: 'WPR' }), [ONLY], 'The code WPR is given twice'],
  [plan({ sections: [] }), [ONLY], 'at least one section'],
  [plan({ name: 'Two\nlines' }), [ONLY], 'one line'],
  [plan({}, { wayOfWorking: 'practice' }), [ONLY], 'beside or linked'],
  [plan({}, { bell: { pauseMs: 2000, endMs: 1500 } }), [ONLY], 'A pause must be shorter'],
  [plan({}, { id: 'x' }), [ONLY], 'no section "x"'],
  [plan(), [SM], 'at least one administrator'],
  [plan(), [ADMINISTRATOR], 'at least one station master'],
  [plan(), [{ ...ONLY, pin: '123' }], '4 to 12 digits'],
])('a bad set-up is refused and leaves no register: %#', async (station, staff, says) => {
  const { app, folder } = openOffice(scratchFolder());
  const outcome = await app.call('set-up.create', { station, staff });
  expect(outcome).toMatchObject({ ok: false, says: expect.stringContaining(says) });
  expect(existsSync(path.join(folder, REGISTER_FILE))).toBe(false);
});

test('a register is never overwritten: not from practice, in a race, or if unreadable', async () => {
  const create = (office: Office, name: string) =>
    office.tries('set-up.create', { station: plan({ name }), staff: [ONLY] });
  const office = openOffice(scratchFolder());
  new Register(office.folder).close();
  const raced = await Promise.all([create(office, 'One'), create(office, 'Two')]);
  expect(raced.sort()).toEqual(['already-set-up', 'ok']);
  await office.signsIn(ONLY);
  await office.does('practice.open');
  expect(await create(office, 'Three')).toBe('already-set-up');

  const damaged = openOffice(scratchFolder());
  const file = path.join(damaged.folder, REGISTER_FILE);
  writeFileSync(file, 'not a database');
  expect(await create(damaged, 'Four')).toBe('already-set-up');
  expect(readFileSync(file, 'utf8')).toBe('not a database');
});

test('a change is recorded with old and new values, and signs nobody out', async () => {
  const office = await administered();
  const [a, b] = settingsOf(office).sections;
  expect(await office.tries('set-up.change', settingsOf(office))).toBe('no-change');
  const sections = [a, { ...b, make: 'daido', cancelTimerS: 90 }];
  await office.does('set-up.change', { ...settingsOf(office), name: 'Midpur Jn', sections });
  expect(office.entries('settings').slice(3)).toMatchObject([
    { section: null, by: 'A. Khan', text: 'Set-up changed: name from "Midpur" to "Midpur Jn"' },
    {
      section: 'b',
      text: 'Section changed: instrument from "Podanur push button" to "Daido handle"; cancellation timer from "120 s" to "90 s"',
    },
  ]);
  expect(office.views.sections[1]?.section.make).toBe('daido');
  expect(office.views.staff).toMatchObject({
    duty: { locked: false },
    visitor: { name: 'A. Khan' },
  });
});

test("a removed section's id is never used again, and its register stays", async () => {
  const office = await administered();
  const [a, b] = settingsOf(office).sections;
  const change = (...sections: unknown[]) =>
    office.tries('set-up.change', { ...settingsOf(office), sections });
  expect(await change(b)).toBe('ok');
  expect(await change(a, b)).toBe('no-such-section');
  expect(await change(b, { ...a, id: 'b' })).toBe('no-such-section');
  expect(await change({ ...a, id: undefined }, b)).toBe('ok');
  const { register } = office.app.need().station;
  expect(everySection(register).map(({ id }) => id)).toEqual(['c', 'b', 'a']);
  const { day } = register.latest(1)[0]!;
  const page = await office.does('register.day', { section: 'a', day, everyEntry: false });
  expect(JSON.stringify(page)).toContain('Section removed: neighbour: Westpur');
});

test('a change waits for closed sections and normal controls', async () => {
  const office = await administered();
  const [a, b] = settingsOf(office).sections;
  const changed = { ...settingsOf(office), sections: [{ ...a, make: 'daido' }, b] };
  const home = (position: string) =>
    office.tries('section.operate', {
      section: 'a',
      operation: { type: 'set', control: 'home', position },
    });
  await home('reversed');
  expect(await office.tries('set-up.change', changed)).toBe('section-in-use');
  await home('normal');
  office.occupy('b');
  expect(await office.tries('set-up.change', changed)).toBe('section-open');
});

test('a change that cannot be written or started leaves the station working', async () => {
  const office = await administered();
  const before = settingsOf(office);
  const changed = { ...before, name: 'Elsewhere' };
  office.failWrites();
  expect(await office.tries('set-up.change', changed)).toBe('not-written');
  office.failWrites(false);
  office.app.features[0]!.attach = ({ station }) => {
    if (station.settings.name === 'Elsewhere') throw new Error('It would not start');
    return undefined;
  };
  expect(await office.tries('set-up.change', changed)).toBe('change-undone');
  expect(office.entries('settings').at(-1)).toMatchObject({ ink: 'red', by: 'A. Khan' });
  await office.does('duty.time-check', { minutesFast: 0 });
  expect(settingsOf(office.restart())).toEqual(before);
});

test('practice needs a sign-in and closed sections, is recorded, and leaves the console locked', async () => {
  let office = await newOffice({ sections: [linked] });
  expect(await office.tries('practice.open')).toBe('sign-in');
  await office.signsIn(SM);
  await office.signsIn(ADMINISTRATOR);
  await office.does('practice.open');
  expect(office.views).toMatchObject({ ownStation: 'away', station: { onDuty: 'Sample SM' } });
  expect(await office.tries('set-up.change', plan())).toBe('practice');
  office = office.restart();
  expect(office.entries('practice-visit')).toMatchObject([
    { by: 'A. Khan', text: expect.stringContaining('taken for practice') },
    { text: 'Console back from practice' },
  ]);
  expect(office.views.staff).toMatchObject({ duty: { locked: true }, visitor: null });
  await office.signsIn(SM);
  office.occupy('a');
  expect(await office.tries('practice.open')).toBe('section-open');
});
