import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { whyOutOfDate } from '../../main/timetable/days.ts';
import { readTimetable } from '../../main/timetable/read/read.ts';
import { FEED } from './feed.ts';
import { callsIn, fileOf, MONDAY, read, timesIn, zipOf } from './files.ts';

const station = 'MDYP';
const ON_MONDAY = ['07002 23:55 00:05', '12901 09:10 09:10'];

function everyFile(change: (text: string) => string | Buffer, folder = '') {
  return Object.fromEntries(
    Object.entries(FEED).map(([name, text]) => [folder + name, change(text)]),
  );
}

function changed(name: keyof typeof FEED, from: string, to: string) {
  return zipOf({ ...FEED, [name]: FEED[name].replace(from, to) });
}

test('a call falls on the day of its departure, however long after its service date', async () => {
  const file = await zipOf(FEED);
  const on = (day: string) => timesIn(file, day, { station });
  expect(await on(MONDAY)).toEqual(ON_MONDAY);
  expect(await on('2026-01-03')).toEqual(['12901 09:10 09:10']);
  expect(await on('2026-01-06')).toEqual([]);
  expect(await on('2026-01-07')).toEqual(['12901 09:10 09:10', '77001 10:00 10:00']);
  expect(await on('2026-01-12')).toEqual(['12901 09:10 09:10']);
  const [special] = await callsIn(file, MONDAY, { station: 'madhyapuram' });
  expect(special).toMatchObject({ from: 'FAR', to: 'PRVG', days: 'Mon', class: 'special' });
});

test('an old feed says when it ended, and can be run by its weekdays', async () => {
  const file = await zipOf(FEED);
  const reading = await read(file, { station });
  expect(whyOutOfDate(reading, '2026-01-31')).toBeNull();
  expect(whyOutOfDate(reading, '2027-01-04')).toMatch('ends on 2026-01-31');
  expect(await timesIn(file, '2027-01-04', { station, anyDate: true })).toEqual(ON_MONDAY);
});

test.each([
  ['a folder', everyFile((text) => text, 'feed/')],
  ['marks and CRLF', everyFile((text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['old Mac line ends', everyFile((text) => text.replaceAll('\n', '\r'))],
  [
    'quotes',
    everyFile((text) =>
      text.replace(/"[^"]*"|([^,\n]+)/g, (all, bare) => (bare ? `"${all}"` : all)),
    ),
  ],
  ['spaces', everyFile((text) => text.replace(/,(?!["\n])/g, ' , '))],
  ['UTF-16', everyFile((text) => iconv.encode(text, 'utf-16'))],
  [
    'a line break in a field',
    { ...FEED, 'stop_times.txt': FEED['stop_times.txt'].replace('e,30', 'e,30,"a\nb,c,d,e,f"') },
  ],
])('a feed with %s reads as the clean one does', async (_, files) => {
  expect(await timesIn(await zipOf(files), MONDAY, { station })).toEqual(ON_MONDAY);
});

test('a trip with no train number goes by its name', async () => {
  const file = await changed('routes.txt', '12901', 'Night_Mail (weekdays only)');
  expect((await timesIn(file, MONDAY, { station }))[1]).toBe('NIGHT MAIL WEEKD 09:10 09:10');
});

test('a trip that runs at a frequency calls each time', async () => {
  const repeats = 'trip_id,start_time,end_time,headway_secs\nt2,06:00:00,07:00:00,1800';
  const file = await zipOf({ ...FEED, 'frequencies.txt': repeats });
  expect(await timesIn(file, '2026-01-02', { station })).toEqual([
    '12901 06:10 06:10',
    '12901 06:40 06:40',
  ]);
});

test('a long feed reports its progress, and keeps its line numbers', async () => {
  const others = 't4,11:00:00,11:00:00,f,1\n'.repeat(20_000);
  const file = await changed('stop_times.txt', 't1,20:00:00', `${others}t1,2O:00:00`);
  const steps: number[] = [];
  const { problems } = await readTimetable(
    { path: file, name: 'f', options: { station } },
    (done) => steps.push(done),
  );
  expect(problems).toEqual([
    'stop_times.txt, line 20011: arrival_time "2O:00:00" is not a time: write it as HH:MM:SS.',
  ]);
  expect(steps.length).toBeGreaterThan(4);
  expect(steps.at(-1)).toBe(1);
});

test.each<[keyof typeof FEED, string, string, string]>([
  [
    'stop_times.txt',
    '48:05',
    '47:05',
    'stop_times.txt, line 3: departure_time is before arrival_time',
  ],
  ['stop_times.txt', 'stop_id', 'stop', 'stop_times.txt, line 1: there is no column stop_id'],
  ['trips.txt', 'sat', 'sun', 'trips.txt, line 2: service "sun" is in no calendar'],
  ['trips.txt', 't2', 't9', 'stop_times.txt, line 4: trip "t2" is not in trips.txt'],
  ['calendar.txt', '20260131', '20260231', 'calendar.txt, line 3: "20260231" is not a date'],
  ['stops.txt', 'MDYP', 'MDYX', 'no station with the code or name "MDYP"'],
])('a fault in %s is named (%s)', async (name, from, to, cause) => {
  await expect(timesIn(await changed(name, from, to), MONDAY, { station })).rejects.toThrow(cause);
});

test('a feed that is not whole, or no feed, is refused', async () => {
  await expect(read(await zipOf({ ...FEED, 'trips.txt': undefined }))).rejects.toThrow(
    'has no trips.txt',
  );
  await expect(read(await zipOf({ 'a.txt': 'a' }))).rejects.toThrow(
    'neither an XLSX workbook nor a GTFS feed',
  );
  await expect(timesIn(await zipOf(FEED))).rejects.toThrow('give the code of one');
});

/** Changes the size that the zip's directory gives for its first file. */
function declaring(file: string, bytes: number) {
  const zip = readFileSync(file);
  zip.writeUInt32LE(bytes, zip.indexOf('PK\x01\x02') + 24);
  writeFileSync(file, zip);
  return file;
}

test('a file past a limit is refused before it is read, and one that hides its size as it is read', async () => {
  const large = fileOf('');
  truncateSync(large, 51 * 2 ** 20);
  await expect(read(large)).rejects.toThrow('It is 51 MB, and the limit is 50 MB');
  truncateSync(large, 21 * 2 ** 20);
  await expect(read(large)).rejects.toThrow('It is text of 21 MB, and the limit is 20 MB');
  await expect(read(declaring(await zipOf(FEED), 2 ** 30))).rejects.toThrow(
    'It unpacks to 1025 MB, and the limit is 200 MB',
  );
  await expect(
    read(declaring(await zipOf({ 'xl/workbook.xml': '<a/>' }), 2 ** 26)),
  ).rejects.toThrow('It unpacks to 64 MB, and the limit is 50 MB');
  await expect(read(declaring(await zipOf(FEED), 10), { station })).rejects.toThrow(
    /damaged.*too many bytes/,
  );
});
