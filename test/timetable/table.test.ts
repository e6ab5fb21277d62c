import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { weekdaysOf } from '../../main/timetable/read/running-days.ts';
import { callsIn, fileOf, MONDAY, read, SAMPLE, SAMPLE_FILE, timesIn } from './files.ts';

const eachTime = (write: (hours: number, minutes: string) => string | number) =>
  SAMPLE.replace(/(\d\d):(\d\d)/g, (_, hours, minutes) => String(write(Number(hours), minutes)));
const [HEADER, ...ROWS] = SAMPLE.trim().split('\n') as [string, ...string[]];
const table = (...rows: string[]) => fileOf(['Train,Arr,Dep', ...rows].join('\n'));

test('lists the calls that depart on a day, in order of departure', async () => {
  expect((await callsIn(SAMPLE_FILE)).map((call) => Object.values(call).join('|'))).toEqual([
    '17925|23:56|00:02|halts|Temple Express|express|PSCT|PRVG|Mon',
    '12901|00:05|00:05|runs-through|Night Mail|express|PSCT|PRVG|Daily',
    '57905|06:20|06:20|starts|Purvagiri Passenger|passenger||PRVG|Mon Tue Wed Thu Fri Sat',
    '07911|09:05|09:07|halts|Festival Special|special|PSCT|PRVG|Mon Wed Fri',
    '12918|09:12|09:12|runs-through|Capital Superfast|express|PRVG|PSCT|Daily',
    'G102|11:20|11:50|halts|Empty goods|goods|PRVG|PSCT|Daily',
    '57906|12:30|12:30|ends|Madhyapuram Passenger|passenger|PRVG||Mon Tue Wed Thu Fri Sat',
  ]);
  const sunday = await callsIn(SAMPLE_FILE, '2026-01-04');
  expect(sunday.map(({ train }) => train)).toEqual(['12901', '12918', 'G102']);
});

test.each<[string, string | Buffer]>([
  ['a byte-order mark', `\uFEFF${SAMPLE}`],
  ['UTF-16 and tabs', iconv.encode(SAMPLE.replaceAll(',', '\t'), 'utf-16')],
  ['UTF-16 with no mark', iconv.encode(SAMPLE, 'utf-16be')],
  ['semicolons and a sep line', `sep=;\r\n${SAMPLE.replaceAll(',', ';')}`],
  ['bars', SAMPLE.replaceAll(',', ' | ')],
  ['old Mac line ends', SAMPLE.replaceAll('\n', '\r')],
  ['quotes after spaces', SAMPLE.replace(/[^,\n]+/g, ' "$&"')],
  ['a title and empty rows', `Madhyapuram, from 1 January\n\n${SAMPLE.replaceAll('\n', '\n,,\n')}`],
  ['captions and a total', [HEADER, 'DOWN TRAINS', ...ROWS, HEADER, 'Total,7', 'E&OE'].join('\n')],
  [
    'other headings',
    SAMPLE.replace('Train No', 'TRAIN #').replace(',Arr,Dep,', ',STA,Sch. Dep (hh:mm),'),
  ],
  ['columns reversed', SAMPLE.replace(/.+/g, (row) => row.split(',').reverse().join(','))],
  ['a lost zero', SAMPLE.replace('07911', '7911')],
  ['a kept zero', SAMPLE.replace('07911', "'07911")],
  ['numbers as decimals', SAMPLE.replace('07911', '7911.0').replace('12901', '"12,901"')],
  ['9:05', eachTime((h, m) => `${h}:${m}`)],
  ['09.05', SAMPLE.replaceAll(':', '.')],
  ['9.05 as a number', eachTime((h, m) => Number(`${h}.${m}`))],
  ['0905', SAMPLE.replaceAll(':', '')],
  ['0905 as a number', eachTime((h, m) => Number(h + m))],
  ['a twelve-hour clock', eachTime((h, m) => `${h % 12 || 12}:${m}:00 ${h < 12 ? 'AM' : 'PM'}`)],
  ["Excel's fractions", eachTime((h, m) => +((h * 60 + Number(m)) / 1440).toFixed(6))],
  ["Excel's day zero", SAMPLE.replace(/\d\d:\d\d/g, '1899-12-30 $&:00')],
  ['24:02', SAMPLE.replace('00:02', '24:02')],
  ['a row given twice', `${SAMPLE}${ROWS[0]}`],
])('a file with %s reads as the clean one does', async (_, content) => {
  expect(await callsIn(fileOf(content))).toEqual(await callsIn(SAMPLE_FILE));
});

test('a code page is assumed with a note, or can be named', async () => {
  const named = (name: string, page: string) =>
    fileOf(iconv.encode(SAMPLE.replace('Night Mail', name), page));
  const western = await read(named('Café Mail', 'cp1252'));
  expect(western.calls[0]!.name).toBe('Café Mail');
  expect(western.notes[0]).toMatch(/Windows-1252/);
  expect((await read(named('Почта', 'cp1251'), { encoding: 'cp1251' })).calls[0]!.name).toBe(
    'Почта',
  );
});

describe('running days', () => {
  test.each([
    ['Daily', '1234567'],
    ['Mon, Wed & Fri', '135'],
    ['Mon-Wed-Fri', '135'],
    ['MWF', '135'],
    ['Tu/Th/Sa', '246'],
    ['Tues and Thurs', '24'],
    ['Mon-Fri', '12345'],
    ['Sat to Mon', '167'],
    ['Sundays only', '7'],
    ['Daily except Sun', '123456'],
    ['Daily (Ex. Tue, Fri)', '13467'],
    ['1,3,5', '135'],
    ['1010100', '135'],
    ['Y N Y N Y N N', '135'],
    ['M-W-F--', '135'],
    ['S-T-T-S', '2467'],
    ['MTWTFSS', '1234567'],
    ['1-3-5--', '135'],
  ])('%s', (text, days) => expect(weekdaysOf(text).join('')).toBe(days));

  test.each(['T', 'M,S', 'Weekly', 'Funday', '8', '0000000', '------S'])('%s is refused', (text) =>
    expect(() => weekdaysOf(text)).toThrow(/running days/),
  );

  test('may have lost their first zeros, have a column each, or be dates', async () => {
    const only = ['11111 09:00 09:00'];
    expect(await timesIn(fileOf('Train,Dep,Days\n11111,9:00,1000000\n22222,9:00,1'))).toEqual(only);
    const week = 'Train,Dep,Sun,Mon,Tue,Wed,Thu,Fri,Sat\n11111,9:00,,Y,,,,,\n22222,9:00,Y,N,Y,,,,';
    expect(await timesIn(fileOf(week))).toEqual(only);
    const dated = 'Train,Dep,Date\n11111,9:00,05/01/2026\n22222,9:00,1-May-26';
    expect(await timesIn(fileOf(dated))).toEqual(only);
  });
});

test("a table of many stations gives one station's calls, with its neighbours", async () => {
  const file =
    fileOf(`Train No,Day,Station Code,Arrival time,Departure Time,Source Station,Destination Station
107,1,AAA,00:00:00,10:25:00,AAA,CCC
107,1,BBB,11:06:00,11:08:00,AAA,CCC
107,2,CCC,12:10:00,00:00:00,AAA,CCC`);
  const at = async (station: string) => (await callsIn(file, MONDAY, { station }))[0];
  expect(await at('aaa')).toMatchObject({
    train: '00107',
    arrival: '10:25',
    from: null,
    to: 'BBB',
  });
  expect(await at('BBB')).toMatchObject({ stop: 'halts', from: 'AAA', to: 'CCC', days: 'Daily' });
  expect(await at('CCC')).toMatchObject({ departure: '12:10', from: 'BBB', to: null });
  await expect(at('DDD')).rejects.toThrow(
    'No row is for station DDD: the file has "AAA", "BBB", "CCC"',
  );
});

test('columns can be mapped by hand, by heading or by number', async () => {
  const odd = fileOf('Bandi,Raaka,Poka\n7911,9:05,9:07');
  await expect(timesIn(odd)).rejects.toThrow(
    /"Bandi".*no column is known to hold the train number/,
  );
  const columns = { train: 'bandi', arrival: '2', departure: 'Poka' };
  expect(await timesIn(odd, MONDAY, { columns })).toEqual(['07911 09:05 09:07']);
  const bare = fileOf('7911,9:05\n7912,9:35');
  expect(await timesIn(bare, MONDAY, { columns: { train: '1', departure: '2' } })).toHaveLength(2);
});

test.each([
  ['11111,9:65,10:00', 'arrival "9:65" is not a time: minutes and seconds go up to 59'],
  ['11111,9:00,25:10', 'departure "25:10" is not a time: there is no such hour'],
  ['11111,soon,10:00', 'arrival "soon" is not a time'],
  ['11111,9.5,10:00', 'arrival "9.5" could be read in more than one way'],
  ['11111,0.25,10:00', 'arrival "0.25" could be read in more than one way'],
  ['11111,10:30,10:20', 'departure 10:20 is before arrival 10:30'],
  ['11111,,', 'there is neither an arrival nor a departure time'],
  [',9:00,9:01', 'there is no train number'],
  ['=1+1,9:00,9:01', '"=1+1" is not a train number'],
  ['11111,9:00', 'it has 2 fields, and the header has 3'],
  ['11111,9:00,9:01,9:02', 'it has 4 fields, and the header has 3'],
  ['something else', 'it has 1 field'],
  ['"11111,9:00,9:01', 'a quotation mark is opened and never closed'],
])('the row %s is named with its line and cause', async (row, cause) => {
  const file = table('"22222\n",8:00,8:01', '', row, '33333,8:00,8:01');
  await expect(timesIn(file)).rejects.toThrow(`times.csv: Line 5: ${cause}`);
});

test('every bad row is counted, and the first twenty are named', async () => {
  const file = table(...Array.from({ length: 25 }, () => '11111,x,y'));
  await expect(timesIn(file)).rejects.toThrow(/Line 2: .*Line 21: .*5 more rows are bad/s);
});

test.each<[string | Buffer, string]>([
  ['', 'It is empty.'],
  [HEADER, 'It has a header, but no trains.'],
  ['Train,Arr,Dep,Arr\n1,2,3,4', 'columns 2 and 4 could each be Arrival'],
  ['%PDF-1.7', 'It is a PDF'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'It is an old .xls workbook'],
  [Buffer.from(Array.from({ length: 256 }, (_, byte) => 255 - byte).slice(9)), 'It is not text'],
  ['PK\x03\x04 and no more', 'It is a damaged or incomplete zip file'],
  [`Train,Dep\n${'1'.repeat(30_000)}`, 'Line 2: the row is longer than the limit'],
  [
    `Train,Dep\n${Array.from({ length: 5001 }, (_, n) => `${n},9:00`).join('\n')}`,
    'more than 5000 calls',
  ],
])('a file that is no timetable is refused with its cause (%#)', async (content, cause) => {
  await expect(timesIn(fileOf(content))).rejects.toThrow(cause);
});
