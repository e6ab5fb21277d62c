import { expect, test } from 'vitest';
import { correctionNote } from '../../main/register/corrections.ts';
import { MONDAY } from './files.ts';
import { at, stationAt } from './station.ts';

const HOUR = { day: MONDAY, fromHour: 10, hours: 1 };

/** A train that is kept at the signal until 10:15, and in the station until about 10:31. */
async function detainedTrain() {
  const s = stationAt('10:00');
  await s.use('17903,,PSCT,10:08,10:10,PRVG,');
  await s.pick('17903');
  s.runUntil(() => s.due('17903').where === 'Has left Paschimpet');
  s.robots.get('a')!.work(false);
  s.runUntil(() => s.due('17903').where === 'At the First Stop Signal');
  const stoppedMs = s.desk.station.clock.wallMs();
  s.runTo('10:15');
  s.robots.get('a')!.work(true);
  s.runUntil(() => s.due('17903').where === 'Coming in');
  const outsideMin = Math.round((s.desk.station.clock.wallMs() - stoppedMs) / 60_000);
  s.runTo('10:30');
  await s.pick('17903');
  s.runTo('10:50');
  return { ...s, outsideMin };
}

test('detention is counted at the signal and in the station, from the register', async () => {
  const s = await detainedTrain();
  const { table, drawing } = await s.call('timetable.graph', HOUR);
  const came = s.desk.station.state('a').ledger.closed!;
  const went = s.desk.station.state('b').ledger.closed!;
  const inStationMin = Math.round((went.enteredAt! - came.arrivedAt!) / 60_000) - 2;
  expect(s.outsideMin).toBeGreaterThan(4);
  expect(inStationMin).toBeGreaterThan(10);
  const [row] = table.rows;
  expect(row!.slice(0, 5)).toEqual(['17903', '', 'PSCT', 'PRVG', '10:08']);
  expect(row!.slice(-2)).toEqual([`${s.outsideMin} min`, `${inStationMin} min`]);
  expect(table.totals).toBe(
    `1 booked, 1 ran, 1 detained, ${s.outsideMin + inStationMin} min of detention in all.`,
  );

  const line = (kind: string) =>
    drawing.shapes.flatMap((shape) => (shape.kind === kind && 'd' in shape ? shape.d : []));
  expect(line('booked')).toEqual(['M56 22L192.5 141M192.5 141L226.7 141M226.7 141L363.2 260']);
  expect(line('actual')[0]).toMatch(/^M[\d.]+ 22L.* 126.7M.* 126.7L.* 126.7M.* 141L.* 141M.* 260$/);
});

test("the graph follows the register's corrections", async () => {
  const s = await detainedTrain();
  const { station } = s.desk;
  const { register, settings } = station;
  const correct = (section: string, kind: string, change: object) => {
    const of = register.row(section, 1).find((entry) => entry.kind === kind)!.seq;
    station.record(
      correctionNote(register, { of, reason: 'Slip', ...change } as never, settings.zone),
    );
  };
  correct('a', 'train-arrived', { field: 'time', value: at('10:20') });
  correct('b', 'train-entered', { field: 'time', value: at('10:25') });
  const rows = async () => (await s.call('timetable.graph', HOUR)).table.rows;
  expect((await rows())[0]!.slice(5)).toEqual([
    '10:20',
    '10:10',
    '10:25',
    '15',
    `${s.outsideMin} min`,
    '3 min',
  ]);
  correct('b', 'train-entered', { field: 'train', value: '17905' });
  expect((await rows()).map((row) => row.slice(0, 2))).toEqual([
    ['17903', ''],
    ['17905', 'Not booked'],
  ]);
});

test('a train over midnight is drawn on both days, and listed on the day that it leaves', async () => {
  const s = stationAt('10:00');
  await s.call('timetable.sample', {});
  const trains = async (fromHour: number) => {
    const { drawing, table } = await s.call('timetable.graph', { ...HOUR, fromHour });
    expect(table.rows.map(([train]) => train).filter((train) => train === '17925')).toHaveLength(1);
    return drawing.shapes.flatMap((shape) => ('train' in shape ? shape.train : []));
  };
  expect(await trains(23)).toEqual(['17925']);
  expect(await trains(0)).toEqual(['17925', '12901']);
});

test("the printed graph keeps a train's name as text", async () => {
  const s = stationAt('10:00');
  await s.use('17903 Delta <b>Express,,PSCT,10:08,10:10,PRVG,');
  const { address } = await s.call('timetable.print', { day: MONDAY });
  expect(s.app.resource(address)!.body).toContain('<td>Delta &#60;b&#62;Express</td>');
});
