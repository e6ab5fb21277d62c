import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../../main/console/start-up.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';

const FIRST = 'built-in/010-passenger-train.drill';
const START = { exercise: FIRST, make: 'podanur', end: 'X', mode: 'guided', trainee: 'R. Kumar' };
const OWN = 'exercise "Évitement"\ninstrument daido\nX begin despatch 1 goods\nwork\n';

function open(folder = scratchFolder()) {
  const app = startApp({ folder, practice: true });
  onTestFinished(() => app.close());
  const views: any = {};
  app.subscribe((news) => void Object.assign(views, 'views' in news && news.views));
  const call = (name: string, input: unknown = {}): Promise<any> => app.call(name, input);
  const add = async (name: string, bytes: Buffer) => {
    const { value: upload } = await call('file.begin', { name, bytes: bytes.length });
    await call('file.append', { upload, base64: bytes.toString('base64') });
    return call('training.add', { upload });
  };
  const own = async () => (await call('training.exercises')).value.filter((e: any) => e.own);
  return { app, views, call, add, own, folder };
}

test('an exercise writes nothing of its trains in a real register, and returns to it', async () => {
  const { app, call, views, folder } = open(await setUpFolder(scratchFolder()));
  expect(await call('training.start', START)).toMatchObject({ ok: false });
  await signIn(app, SM);
  expect(await call('training.fault', { section: 'a', fault: 'dead-line' })).toMatchObject({
    code: 'not-practice',
  });
  expect(await call('training.start', START)).toMatchObject({ ok: true });
  expect(views.station).toMatchObject({ practice: true, onDuty: 'R. Kumar' });
  expect(await call('training.remove', { exercise: 'own/a.drill' })).toMatchObject({
    code: 'in-practice',
  });
  await call('training.again');
  await call('training.leave');

  expect(app.need().folder).toBe(folder);
  expect([views.sitting, views.practised, views.station.practice]).toEqual([null, null, false]);
  const entries = app.need().station.register.latest(100);
  expect(entries.filter(({ train, by }) => train !== null || by === 'R. Kumar')).toEqual([]);
  expect(entries.filter(({ kind }) => kind === 'practice-visit')).toHaveLength(2);
});

test('a test hides the checklist and refuses help, but never a danger signal', async () => {
  const { call, views } = open();
  await call('training.start', { ...START, mode: 'test' });
  const section = 'a';
  expect(views.sections[0].checklist).toBeNull();
  const step = { section, step: 'despatch/start/precautions', answers: {} };
  expect(await call('section.do-step', step)).toMatchObject({ code: 'under-test' });
  const signal = (name: string) => call('section.signal', { section, signal: name });
  expect(await signal('call-attention')).toMatchObject({ code: 'under-test' });

  await call('training.enter', { section, utterance: 'said:ask', answers: {} });
  expect(views.lines.at(-1).text).toContain('Line Clear asked for 17225');
  expect(await signal('obstruction-danger')).toMatchObject({ ok: true });
  await call('training.finish');
  expect(views.sections[0].checklist).not.toBeNull();
});

test('a debrief, with its faults, outlives a restart that goes back to practice', async () => {
  const first = open();
  await first.call('training.start', START);
  await first.call('training.fault', { section: 'a', fault: 'dead-line' });
  expect(first.views.sections[0].indications.linked).toBe(false);
  await first.call('training.fault', { section: 'a', fault: 'line-mended' });
  expect(first.views.sections[0].indications.linked).toBe(true);
  await first.call('training.finish');
  first.app.close();
  writeFileSync(path.join(first.folder, 'training', 'debriefs', '9.json'), '{"form');

  const { call, views } = open(first.folder);
  expect([views.sitting, views.station.settings.name]).toEqual([null, 'Madhyapuram']);
  expect((await call('training.debriefs')).value).toMatchObject([
    { passed: false, faults: [{ says: 'Station Y: Dead line' }, { says: /Mend/ }] },
  ]);
});

test('a practice section is cleared from any state, but not in an exercise', async () => {
  const { app, call, views } = open();
  await call('practice.speed', { speed: 60 });
  app.need().station.submit('a', { type: 'track', event: 'enters' });
  expect(app.need().station.state('a').ledger.stray).toBe('out');
  await call('training.clear', { section: 'a' });
  expect(views.sections[0]).toMatchObject({ state: { tone: 'rest' }, checklist: null });
  expect([views.alarms, views.practice.speed]).toEqual([[], 60]);
  expect(JSON.stringify(views.lines)).toContain('Practice section cleared');
  await call('training.start', START);
  expect(await call('training.clear', { section: 'a' })).toMatchObject({ code: 'in-a-sitting' });
});

test("an instructor's exercise is added as Notepad saves it, sat, and removed", async () => {
  const { call, add, own, views } = open();
  const utf16 = Buffer.from(`\uFEFF${OWN.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { value: exercise } = await add('../mine?.txt', utf16);
  expect(await own()).toMatchObject([{ id: 'own/mine-.drill', title: 'Évitement' }]);
  expect(await call('training.start', { ...START, exercise })).toMatchObject({
    code: 'wrong-make',
  });
  await call('training.start', { ...START, exercise, make: 'daido' });
  expect(views.sitting).toMatchObject({ title: 'Évitement', order: 'Send a train 1' });
  expect(await call('training.remove', { exercise: FIRST })).toMatchObject({ code: 'built-in' });
  await call('training.remove', { exercise });
  expect(await own()).toEqual([]);
});

test.each([
  ['instrument daido\nX dance', /line 2: expected/],
  ['instrument daido\nrestart X', /line 2: an exercise cannot restart/],
  [Buffer.from(OWN, 'latin1'), /save it as UTF-8/],
  ['instrument daido', /nothing for anyone to do/],
  ['instrument daido\nwork until X ticket', /line 2: this work never comes to an end/],
  [`${OWN}expect X block tgt`, /fails as a drill on daido: line 5/],
  [`${OWN}${'wait 1s\n'.repeat(500)}`, /at most 500 statements/],
  [`${OWN}#${'-'.repeat(70_000)}`, /at most 64 KB/],
])('a bad exercise is refused with its cause: %#', async (source, cause) => {
  const { add, own } = open();
  expect((await add('bad.drill', Buffer.from(source))).says).toMatch(cause);
  expect(await own()).toEqual([]);
});

test('a file spoilt in the folder is listed with its problem, and hides no other', async () => {
  const { own, folder } = open();
  const within = path.join(folder, 'training', 'exercises');
  mkdirSync(within, { recursive: true });
  writeFileSync(path.join(within, 'a.drill'), 'nonsense');
  writeFileSync(path.join(within, 'b.drill'), readFileSync('test/drills/daido-cancel.drill'));
  expect(await own()).toMatchObject([
    { problem: expect.stringContaining('line 1') },
    { title: 'b', problem: null, makes: ['daido'] },
  ]);
});
