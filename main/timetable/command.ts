/** `lineclear timetable`: lists a file's calls on a day, or stores it as a station's timetable. */
import path from 'node:path';
import type { ListedCall } from '../../preload/contract/timetable.ts';
import { dayOf, USUAL_ZONE } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import { callsOn, isDay, whyOutOfDate } from './days.ts';
import { checkSound, readInJob } from './import.ts';
import { listed } from './listing.ts';
import { FIELDS, type Field } from './read/fields.ts';
import type { Reading, ReadOptions } from './read/reading.ts';

export interface TimetableOptions extends Omit<ReadOptions, 'columns' | 'headerLine'> {
  date?: string;
  json?: boolean;
  headerLine?: string;
  column?: string[];
  store?: boolean;
  data?: string;
  practice?: boolean;
  section?: string[];
}

const badFlag = (says: string): Refused => new Refused('bad-flag', says);

function pairsOf(flag: string, values: readonly string[] = []): [string, string][] {
  return values.map((value) => {
    const [, name, rest] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
    if (name === undefined)
      throw badFlag(`${flag} needs two things joined by "=", not "${value}".`);
    return [name.trim(), (rest as string).trim()];
  });
}

function readOptionsOf({
  station,
  sheet,
  encoding,
  anyDate,
  headerLine,
  column,
}: TimetableOptions): ReadOptions {
  if (!/^\d*$/.test(headerLine ?? ''))
    throw badFlag('--header-line needs a line number, or 0 for none.');
  const columns = pairsOf('--column', column);
  const unknown = columns.find(([field]) => !FIELDS.includes(field as Field));
  if (unknown) throw badFlag(`--column knows no "${unknown[0]}", only ${FIELDS.join(', ')}.`);
  return {
    station,
    sheet,
    encoding,
    anyDate,
    headerLine: headerLine ? Number(headerLine) : undefined,
    columns: Object.fromEntries(columns),
  };
}

/** Progress goes to a terminal only, so that what a script reads stays clean. */
async function read(file: string, options: ReadOptions): Promise<Reading> {
  const show = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1B[K${text}`);
  };
  const name = path.basename(file);
  const reading = await readInJob({ path: file, name, options }, (done) =>
    show(`Reading ${name}: ${Math.round(done * 100)}%`),
  ).finally(() => show(''));
  checkSound(reading, name);
  for (const note of reading.notes) console.error(`Note: ${note}`);
  return reading;
}

function asTable(calls: readonly ListedCall[]): string {
  const rows = [
    ['Train', 'Arr', 'Dep', 'Stop', 'From', 'To', 'Name'],
    ...calls.map(({ train, arrival, departure, stop, from, to, name }) => [
      train,
      arrival,
      departure,
      stop,
      from ?? '',
      to ?? '',
      name,
    ]),
  ];
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] as string[]).map((_, column) => width(column));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] as number))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export async function timetableCommand(file: string, options: TimetableOptions): Promise<void> {
  const { date = dayOf(Date.now(), USUAL_ZONE), json, store, data, practice, section } = options;
  if (!isDay(date)) throw badFlag(`--date needs a real day as YYYY-MM-DD, not "${date}".`);
  if (store) {
    if (json ?? options.date)
      throw badFlag('--store keeps every day and lists none: leave out --date and --json.');
    const { storeTimetable } = await import('./store.ts');
    const source = path.basename(file);
    const sections = pairsOf('--section', section);
    const readFor = (code: string): Promise<Reading> =>
      read(file, { ...readOptionsOf(options), station: options.station ?? code });
    return console.log(await storeTimetable({ data, practice, source, sections, readFor }));
  }
  if (practice ?? section) throw badFlag('--practice and --section go with --store.');
  const reading = await read(file, readOptionsOf(options));
  const outOfDate = whyOutOfDate(reading, date);
  if (outOfDate) console.error(`Note: ${outOfDate}`);
  const calls = callsOn(reading, date).map((call) => listed(call, reading.runnings));
  console.log(json ? JSON.stringify(calls, null, 2) : asTable(calls));
}
