/** The entries of a range of days as a table, one line each, read as they are needed. */
import { WAY_NAMES } from '../procedures/section.ts';
import { everySection } from '../station/settings.ts';
import { correctionIn, correctionsTo, happenedAt } from './corrections.ts';
import { daysWritten } from './day-page.ts';
import type { Register } from './register.ts';
import { dayOf, exactTime, printedTime } from './time.ts';

export const HEADINGS = [
  'Entry',
  'Date',
  'Time',
  'Written at',
  'Section',
  'Way of working',
  'Train',
  'PN',
  'Kind',
  'Text',
  'Ink',
  'By',
  'Corrected by entry',
  'Hash',
];
export const INK_COLUMN = HEADINGS.indexOf('Ink');

export interface Days {
  from: string;
  to: string;
}

type Text = string | null;
type Stored = [number, Text, number, string, Text, Text, string, Text, string, Text, string];

export function countIn(register: Register, { from, to }: Days): number {
  const count = 'SELECT count(*) AS entries FROM entries WHERE day BETWEEN ? AND ?';
  return register.sql<{ entries: number }>(count).get(from, to)?.entries ?? 0;
}

/** For each entry of the day that has been corrected, the entries that did it. */
function correctedOn(register: Register, day: string): Map<number, string> {
  const [first, last] = ['min', 'max'].map(
    (end) =>
      register.sql<{ seq: number }>(`SELECT ${end}(seq) AS seq FROM entries WHERE day = ?`).get(day)
        ?.seq ?? 0,
  );
  const corrected = new Map<number, string>();
  for (const correction of correctionsTo(register, first ?? 0, last)) {
    const { of } = correctionIn(correction);
    corrected.set(of, `${corrected.get(of) ?? ''} ${correction.seq}`.trim());
  }
  return corrected;
}

export function* exportRows(register: Register, days: Days, zone: string): Generator<string[]> {
  const sections = new Map(everySection(register).map((section) => [section.id, section]));
  const everyWay = [...new Set([...sections.values()].map((each) => WAY_NAMES[each.wayOfWorking]))];
  const ofStation = everyWay.join(', ');
  const ofDay = register.db
    .prepare<[string], Stored>(
      `SELECT seq, section, atMs, kind, train, pn, ink, by, text,
       iif(instr(detail, 'happenedAtMs'), detail, NULL), lower(hex(hash))
       FROM entries WHERE day = ? ORDER BY seq`,
    )
    .raw();
  for (const day of daysWritten(register, days.from, days.to)) {
    const corrected = correctedOn(register, day);
    for (const [seq, id, atMs, kind, train, pn, ink, by, text, detail, hash] of ofDay.iterate(
      day,
    )) {
      const section = id === null ? undefined : sections.get(id);
      const happenedMs = detail === null ? atMs : happenedAt({ atMs, detail });
      yield [
        String(seq),
        detail === null ? day : dayOf(happenedMs, zone),
        printedTime(happenedMs, zone),
        `${detail === null ? day : dayOf(atMs, zone)} ${exactTime(atMs, zone)}`,
        section?.neighbour.code ?? id ?? '',
        section ? WAY_NAMES[section.wayOfWorking] : ofStation,
        train ?? '',
        pn ?? '',
        kind,
        text,
        ink,
        by ?? '',
        corrected.get(seq) ?? '',
        hash,
      ];
    }
  }
}
