/** One section's page for one day. It reads that day's entries and no others. */
import type { Line, NoteLine } from '../../preload/contract/register.ts';
import { MINOR_KINDS } from '../procedures/describe.ts';
import { correctionIn, correctionsTo } from './corrections.ts';
import { viewOf, type PageOf } from './entry-view.ts';
import type { RegisterEntry } from './entry.ts';
import type { Register } from './register.ts';
import { ADDED_KINDS, trainRowOf } from './train-row.ts';

export interface DayWanted extends PageOf {
  section: string;
  /** With the workings of the equipment that belong to no train. */
  everyEntry?: boolean;
}

const SIGNED_KINDS = ['daily-check', 'inspection', 'handover-occupied'];

function signaturesOf({ kind, by, detail }: RegisterEntry): string[] {
  if (kind !== 'handover') return SIGNED_KINDS.includes(kind) ? [by ?? 'Signature'] : [];
  const { from, to } = JSON.parse(detail) as { from: string | null; to: string | null };
  return [from ? `Handed over by ${from}` : '', to ? `Taken over by ${to}` : ''];
}

export function noteLineOf(register: Register, entry: RegisterEntry, page: PageOf): NoteLine {
  const { seq, section } = entry;
  const corrections = correctionsTo(register, seq);
  return {
    type: 'note',
    day: page.day,
    section,
    seq,
    lastSeq: corrections.at(-1)?.seq ?? seq,
    entry: viewOf(entry, corrections, page),
    signatures: signaturesOf(entry),
  };
}

/** A train that is in the section at midnight is on both days' pages. */
export function dayPage(register: Register, wanted: DayWanted): Line[] {
  const { section, day, everyEntry } = wanted;
  const added = JSON.stringify(ADDED_KINDS);
  const rows = register
    .sql<{ row: number }>(
      `SELECT DISTINCT row FROM entries INDEXED BY entries_by_day
       WHERE day = ? AND section = ? AND row IS NOT NULL
       AND kind NOT IN (SELECT value FROM json_each(?))`,
    )
    .all(day, section, added)
    .map(({ row }) => row);
  const loose = register
    .sql<RegisterEntry>(
      `SELECT * FROM entries INDEXED BY entries_by_day
       WHERE day = ? AND (section = ? OR section IS NULL)
       AND (row IS NULL OR row NOT IN (SELECT value FROM json_each(?)))`,
    )
    .all(day, section, JSON.stringify(rows))
    .filter(({ kind }) => everyEntry || !(MINOR_KINDS as readonly string[]).includes(kind));
  const onPage = new Set(loose.map(({ seq }) => seq));
  // A correction to another day's page is told on the day that it was made, too.
  const notes = loose.filter(
    (entry) => entry.kind !== 'correction' || !onPage.has(correctionIn(entry).of),
  );
  return [
    ...rows.map((row) => trainRowOf(register.row(section, row), wanted)),
    ...notes.map((entry) => noteLineOf(register, entry, wanted)),
  ].sort((a, b) => a.seq - b.seq);
}

/** The days from `from` to `to` that have any entry. */
export function daysWritten(register: Register, from: string, to: string): string[] {
  const next = register.sql<{ day: string | null }>(
    'SELECT min(day) AS day FROM entries WHERE day > ? AND day BETWEEN ? AND ?',
  );
  const days: string[] = [];
  for (let day = next.get('', from, to)?.day; day; day = next.get(day, day, to)?.day)
    days.push(day);
  return days;
}
