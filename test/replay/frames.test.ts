import { globSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sectionViewOf } from '../../main/console/section-view.ts';
import { startApp } from '../../main/console/start-up.ts';
import { parseDrill } from '../../main/practice/drill/parse.ts';
import { readDrill, runDrill } from '../../main/practice/drill/run.ts';
import { settingsOf } from '../../main/practice/drill/world.ts';
import { checklistOf } from '../../main/procedures/checklists/checklist.ts';
import { Register } from '../../main/register/register.ts';
import { instantOf } from '../../main/register/time.ts';
import { applyChanges, changesOf } from '../../main/replay/changes.ts';
import { instantAt } from '../../main/replay/feature.ts';
import { WHOLE_EVERY } from '../../main/replay/picture.ts';
import { ManualClock } from '../../main/station/clock.ts';
import { Station } from '../../main/station/station.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';

const at = (time: string, day = '2026-01-05') => instantOf(day, time, 'Asia/Kolkata')!;

function essentials({ indications, state, train, sidingKey }: any) {
  const { block, tol, free, lss, home, controls, counters } = indications;
  return { block, tol, free, lss, home, controls, counters, state, train, sidingKey };
}

function lonelyStation(folder = scratchFolder(), sections = ['a'], startMs = at('10:00')) {
  const usual = settingsOf('X', parseDrill('instrument podanur').setUp, 'podanur');
  const settings = { ...usual, sections: sections.map((id) => ({ ...usual.sections[0]!, id })) };
  const clock = new ManualClock(startMs);
  const station = new Station({ settings, register: new Register(folder), clock });
  onTestFinished(() => station.register.close());
  const set = (control: any, position: any) => {
    clock.advance(1000);
    return station.submit('a', { type: 'set', control, position });
  };
  const controlsAt = (atMs: number) => instantAt(station, atMs).sections[0]?.indications.controls;
  return { station, clock, set, controlsAt, folder };
}

test.each(
  globSync(
    'test/drills/{daido-cancel,panel-despatch,push-button-sidings,push-button-restart}.drill',
  ).sort(),
)('replay shows what the live screen showed after each action of %s', (file) => {
  const drill = readDrill(file);
  const shown = new Map<number, unknown>();
  const statements = drill.statements.map((statement) =>
    statement.kind === 'expectation'
      ? statement
      : {
          ...statement,
          act: (world: any) => {
            statement.act(world);
            const { X } = world.stations;
            const wallMs = world.clock.wallMs();
            const view = sectionViewOf(X.state('a'), { ...X.place('a'), nowMs: 0, wallMs });
            shown.set(wallMs, essentials(view));
            world.clock.advance(1);
          },
        },
  );
  const folder = scratchFolder();
  runDrill({ ...drill, statements: statements.filter(({ kind }) => kind === 'action') }, folder);

  const app = startApp({ folder: path.join(folder, 'X') });
  onTestFinished(() => app.close());
  expect(new Set([...shown.values()].map((view) => JSON.stringify(view))).size).toBeGreaterThan(2);
  for (const [atMs, view] of shown)
    expect(essentials(instantAt(app.need().station, atMs).sections[0])).toEqual(view);
});

test('beside the instrument, it shows what the SM recorded', async () => {
  const app = startApp({ folder: await setUpFolder(scratchFolder()) });
  onTestFinished(() => app.close());
  await signIn(app, SM);
  const { station } = app.need();
  const train = { number: '17225', description: 'passenger' };
  const entry = { type: 'begin', procedure: 'despatch', train };
  await app.call('section.enter', { section: 'a', entry });
  const before = station.clock.wallMs();
  await new Promise((resolve) => setTimeout(resolve, 3));
  for (let steps = 0; steps < 20 && !station.state('a').ledger.passage?.enteredAt; steps += 1) {
    const step = checklistOf(station.place('a'))!.currentId;
    await app.call('section.do-step', { section: 'a', step, answers: { pn: '47' } });
  }
  const replayed = async (atMs: number) => ((await app.call('replay.at', { atMs })) as any).value;
  expect((await replayed(before)).sections[0].indications.block).toBe('closed');
  expect(await replayed(station.clock.wallMs())).toMatchObject({
    onDuty: SM.name,
    sections: [{ indications: { block: 'tgt', tol: true }, train: { number: '17225' } }],
  });
});

test('a period opens on its first frame, and never reaches into the future', async () => {
  const app = startApp({ folder: scratchFolder(), practice: true });
  onTestFinished(() => app.close());
  const latest: any = await app.call('replay.period', { minutes: 1440 });
  expect(latest.value.toMs).toBeLessThanOrEqual(app.need().station.clock.wallMs() + 1000);
  expect(instantAt(app.need().station, latest.value.opensAtMs).sections).not.toEqual([]);
  const from = { day: '2999-01-01', time: '10:00' };
  expect(await app.call('replay.period', { from, minutes: 10 })).toMatchObject({
    code: 'not-past',
  });
});

test('a seek finds every frame across whole pictures, and on a later day with no entries', () => {
  const { station, set, controlsAt } = lonelyStation();
  const positions = Array.from({ length: 2.5 * WHOLE_EVERY }, (_, n) => (n % 2 ? 'out' : 'in'));
  for (const position of positions) set('sm-key', position);
  set('lss', 'reversed');
  expect(positions.map((_, n) => controlsAt(at('10:00:01') + n * 1000)?.['sm-key'])).toEqual(
    positions,
  );
  expect(controlsAt(at('03:00', '2026-03-01'))?.lss).toBe('reversed');
  expect(instantAt(station, at('09:59'))).toMatchObject({ sections: [], nextMs: at('10:00') });
  const { bytes } = station.register
    .sql<{ bytes: number }>('SELECT avg(length(picture)) AS bytes FROM frames')
    .get()!;
  expect(bytes).toBeLessThan(80);
});

test('a frame whose transaction failed is not built upon', () => {
  const { station, clock, set, controlsAt } = lonelyStation();
  const fullDisk = () => {
    throw new Error('disk full');
  };
  station.alongside.add(fullDisk);
  set('sm-key', 'in');
  station.alongside.delete(fullDisk);
  set('sm-key', 'in');
  set('home', 'reversed');
  expect(controlsAt(clock.wallMs())).toEqual(station.state('a').end.controls);
  expect(controlsAt(clock.wallMs())?.['sm-key']).toBe('in');
});

test('it shows the sections that the station had at the time', () => {
  const earlier = lonelyStation(undefined, ['b', 'a']);
  earlier.station.close();
  const { station } = lonelyStation(earlier.folder, ['a', 'c'], at('11:00'));
  const ids = (time: string) => instantAt(station, at(time)).sections.map((s) => s.section.id);
  expect([ids('10:30'), ids('11:30')]).toEqual([
    ['b', 'a'],
    ['a', 'c'],
  ]);
});

test('a clock that was put forward and back again hides nothing', () => {
  const { clock, set, controlsAt } = lonelyStation();
  clock.jumpWall(365 * 86_400_000);
  set('sm-key', 'in');
  clock.jumpWall(-365 * 86_400_000);
  set('home', 'reversed');
  expect(controlsAt(at('10:00:01'))).toMatchObject({ 'sm-key': 'out', home: 'normal' });
  expect(controlsAt(at('10:00:02'))).toMatchObject({ 'sm-key': 'in', home: 'reversed' });
});

test('a picture from a newer version is refused by name', () => {
  const { station } = lonelyStation();
  station.register.db.exec(`UPDATE frames SET picture = json_set(picture, '$.format', 2)`);
  expect(() => instantAt(station, at('10:01'))).toThrow(/newer Lineclear/);
});

test('changes bring one value to another, and touch nothing else', () => {
  const before = { a: { b: 1, c: [1] }, d: null, e: { f: 1, g: 2 } };
  const after = { a: { b: 2, c: [1] }, d: { h: null }, e: { f: 1 } };
  const changes = changesOf(before, after);
  expect(changes).toEqual({ 'a.b': 2, d: { h: null }, e: { f: 1 } });
  applyChanges(before, { ...changes, '__proto__.toString': 1, 'x.y': 1 });
  expect(before).toEqual(after);
  expect(typeof {}.toString).toBe('function');
});
