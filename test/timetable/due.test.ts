import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { saveTimetable } from '../../main/timetable/model.ts';
import { byPrecedence, trainClassOf } from '../../main/timetable/precedence.ts';
import { sampleTimetable } from '../../main/timetable/sample.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';
import { stationAt } from './station.ts';

const GOODS = { number: 'BCN 41', description: 'goods' } as const;
const MINUTE_MS = 60_000;

describe('BWM 3.12', () => {
  test('a starting train is asked for five minutes before it leaves, by the timer alone', async () => {
    const s = stationAt('09:50');
    await s.use('57905,,,,10:00,PRVG,');
    s.runTo('09:54:59');
    expect(s.due('57905')).toMatchObject({ prompt: 'Ask at 09:55', askNow: false, from: null });
    s.clock.advance(1000);
    await setImmediate();
    expect(s.due('57905')).toMatchObject({ prompt: 'Ask Line Clear now', askNow: true });

    await s.pick('57905');
    expect(s.views.sections[1]!.checklist!.title).toBe('Sending 57905 to Purvagiri');
    expect(s.due('57905')).toMatchObject({ prompt: 'Being asked', picks: [] });
    await s.call('section.enter', { section: 'b', entry: { type: 'drop', procedure: 'despatch' } });
    expect(s.due('57905').askNow).toBe(true);
    await s.pick('57905');
    s.runUntil(() => !s.due('57905'));
    expect(s.desk.station.state('b').ledger.passage!.stage).toBe('in-section');
  });

  test('a short halt is asked for on sighting, however late the train is', async () => {
    const s = stationAt('10:20');
    await s.use('17903,,PSCT,10:00,10:02,PRVG,');
    expect(s.due('17903')).toMatchObject({ arrival: '10:28', departure: '10:30', lateMin: 28 });
    await s.pick('17903');
    s.runUntil(() => s.due('17903').where === 'Has left Paschimpet');
    expect(s.due('17903').prompt).toBe('Ask on sighting');
    s.runUntil(() => s.due('17903').askNow);
    expect(s.due('17903').where).toBe('Coming in');
  });

  test('a train that is early, or halts for long, is asked for five minutes before it leaves', async () => {
    const s = stationAt('09:30');
    await s.use('17903,,PSCT,10:00,10:02,PRVG,');
    await s.pick('17903');
    s.runUntil(() => s.due('17903').where === 'In the station');
    expect(s.due('17903').prompt).toBe('Ask at 09:57');
    s.runTo('09:57');
    expect(s.due('17903').askNow).toBe(true);
  });

  test.each([
    [900, 8 * MINUTE_MS, '7 minutes before'],
    [360, 0, 'as soon as it enters'],
  ])('a run-through with %i s to run is timed from Train On Line', async (runS, afterMs, why) => {
    const runningTimeS = { passenger: runS, goods: runS };
    const s = stationAt('10:10', [{ make: 'podanur', runningTimeS }, { make: 'kyosan' }]);
    await s.use('12901,,PSCT,10:00,10:00,PRVG,');
    expect(s.due('12901').askNow).toBe(false);
    await s.pick('12901');
    s.runUntil(() => s.due('12901').askNow);
    const sinceMs =
      s.desk.station.clock.wallMs() - s.desk.station.state('a').ledger.passage!.enteredAt!;
    expect(sinceMs - afterMs).toBeGreaterThanOrEqual(0);
    expect(sinceMs - afterMs).toBeLessThanOrEqual(2000);
    expect(s.due('12901').why).toContain(why);
  });
});

test('a goods train that is not booked is due on the next section, with no timetable at all', async () => {
  const s = stationAt('10:00');
  await s.offer('b', GOODS);
  s.runUntil(() => s.due('BCN 41')?.askNow);
  expect(s.due('BCN 41')).toMatchObject({ from: 'PRVG', to: 'PSCT', lateMin: null, train: GOODS });
  await s.pick('BCN 41');
  s.runUntil(() => s.views.due.length === 0);
  expect(s.desk.station.state('a').ledger.passage!.train).toMatchObject(GOODS);
});

test('at a junction the SM chooses its section, and at a terminus it ends', async () => {
  const make = { make: 'podanur' } as const;
  const junction = stationAt('10:00', [make, make, make]);
  await junction.offer('b', GOODS);
  junction.runUntil(() => junction.due('BCN 41')?.where === 'Has left Purvagiri');
  expect(junction.due('BCN 41').picks.map(({ neighbour }) => neighbour)).toEqual(['PSCT', 'UTPL']);

  const terminus = stationAt('10:00', [make]);
  await terminus.offer('a', GOODS);
  terminus.runUntil(() => terminus.due('BCN 41'));
  expect(terminus.due('BCN 41').prompt).toBe('Ends here');
  terminus.runUntil(() => terminus.views.due.length === 0);
});

test('a train that nobody offers, or that is removed, is back as soon as it is offered', async () => {
  const s = stationAt('10:00');
  await s.use('11111,,PSCT,09:00,09:02,PRVG,', '22222,,PRVG,10:30,10:32,PSCT,');
  expect(s.views.due.map(({ train }) => train.number)).toEqual(['22222']);
  await s.call('timetable.dismiss', { id: s.due('22222').id });
  expect(s.views.due).toEqual([]);
  await s.offer('a', { number: '11111', description: 'passenger' });
  await s.offer('b', { number: '22222', description: 'passenger' });
  s.runUntil(() => s.views.due.length === 2);
  expect(s.due('11111').lateMin).toBeGreaterThan(60);
});

test('beside the instrument, a due train fills in the enquiry, and is still due after a restart', async () => {
  const folder = await setUpFolder(scratchFolder(), { sections: [{}, {}] });
  const { app, views } = startWatchedApp(folder, false);
  expect(await app.call('timetable.sample', {})).toMatchObject({ code: 'not-practice' });
  await signIn(app, SM);
  const { register, settings } = app.need().station;
  saveTimetable(register, sampleTimetable(settings));
  app.open(folder);
  app.publisher.flush();
  const { train, picks } = views.due.find((due) => due.picks[0]?.does === 'receive')!;
  const entry = { type: 'hear', words: { what: 'ask', train } };
  await app.call('section.enter', { section: picks[0]!.section, entry });
  expect(views.sections.map(({ checklist }) => checklist?.title).join()).toContain(
    `Receiving ${train.number}`,
  );
  app.open(folder);
  app.publisher.flush();
  expect(views.due.find((due) => due.train.number === train.number)!.where).toMatch(/^Offered by/);
});

describe('opposing trains', () => {
  test('are flagged with the order of precedence, until one has Line Clear', async () => {
    const s = stationAt('09:50');
    await s.use(
      '57905,Passenger,,,10:00,PRVG,',
      '12918,Mail,PRVG,10:05,10:05,PSCT,',
      '57907,,,,10:05,PRVG,',
    );
    const says =
      '12918 wants the Purvagiri section too. 12918 (mail or express) goes before 57905 (passenger).';
    expect(s.due('57905').conflicts).toEqual([{ train: '12918', goesFirst: false, says }]);
    expect(s.due('12918').conflicts).toMatchObject([{ train: '57905', goesFirst: true }]);
    expect(s.due('57907').conflicts).toEqual([]);
    s.runTo('09:55');
    await s.pick('57905');
    s.runUntil(() => !s.due('57905'));
    expect(s.due('12918').conflicts[0]).toMatchObject({
      goesFirst: false,
      says: expect.stringContaining('57905 has Line Clear'),
    });
  });

  test('of one class go by the longer run, and the Controller decides where there is one', async () => {
    const s = stationAt('09:50', [{ make: 'podanur' }, { make: 'podanur', controlled: true }]);
    await s.use('11111,,,,10:00,PRVG,900', '22222,,PRVG,10:05,,,300');
    expect(s.due('22222').conflicts[0]!.says).toMatch(
      /The Controller decides.*longer run goes first: 11111/,
    );
    await s.use('11111,,,,10:00,PRVG,', '22222,,PRVG,10:05,,,');
    expect(s.due('22222').conflicts[0]!.goesFirst).toBeNull();
  });

  test('rank as the manual lists them', () => {
    const types = [
      'Relief train',
      'Postal special',
      'Garib Rath',
      'Military special',
      'MEMU',
      'Train on demand',
      'Light engine',
      'Mixed',
      'Parcel express',
      'Relief returning',
      'Fast goods',
      'Empty coaching',
      'Ballast',
    ];
    const rank = (type: string) => ({ class: trainClassOf('X', '', type), run: null });
    expect(types.toReversed().sort((a, b) => byPrecedence(rank(a), rank(b)))).toEqual(types);
  });
});
