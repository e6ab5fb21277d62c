/** One section's page for one day. It reads that day's entries and no others. */
import type { EntryView, Line, NoteLine } from '../../preload/contract/register.ts';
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

const CALL_WITHIN = { entries: 12, ms: 180_000 };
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

/** The call that brought the SM to the telephone comes before he knows what train it is for. */
function callsBefore(register: Register, section: string, seq: number): RegisterEntry[] {
  const before = register.sql<RegisterEntry>(
    `SELECT * FROM entries NOT INDEXED WHERE seq >= ? AND seq < ? AND section = ? AND row IS NULL
       AND kind = 'signal' AND json_extract(detail, '$.signal') = 'call-attention'
       AND atMs > (SELECT atMs FROM entries WHERE seq = ?) - ? ORDER BY seq`,
  );
  return before.all(seq - CALL_WITHIN.entries, seq, section, seq, CALL_WITHIN.ms);
}

/** Every signal behind a train's row. */
export function entriesBehind(
  register: Register,
  section: string,
  row: number,
  page: PageOf,
): EntryView[] {
  const entries = register.row(section, row);
  const corrections = entries.filter(({ kind }) => kind === 'correction');
  const calls = callsBefore(register, section, entries[0]?.seq ?? 0);
  return [
    ...calls.map((call) => noteLineOf(register, call, page).entry),
    ...entries.flatMap((entry) =>
      corrections.includes(entry) ? [] : viewOf(entry, corrections, page),
    ),
  ];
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
  const trains = rows.map((row) => trainRowOf(register.row(section, row), wanted));
  const calls = new Set(
    trains.flatMap(({ seq }) => callsBefore(register, section, seq)).map(({ seq }) => seq),
  );
  const onPage = new Set(loose.map(({ seq }) => seq));
  // A correction to another day's page is told on the day that it was made, too.
  const notes = loose
    .filter((entry) => entry.kind !== 'correction' || !onPage.has(correctionIn(entry).of))
    .map((entry) => noteLineOf(register, entry, wanted))
    .filter(({ seq, lastSeq }) => !calls.has(seq) || lastSeq !== seq);
  return [...trains, ...notes].sort((a, b) => a.seq - b.seq);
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
