/** Nothing is erased: a correction is a new entry that strikes an old value through (G.R. 14.07). */
import { Refused } from '../station/refused.ts';
import { officeDraftOf, type OfficeNote, type RegisterEntry, type Stamp } from './entry.ts';
import type { Register } from './register.ts';
import { printedTime } from './time.ts';

/** A train number is corrected for its whole row. A time is an instant. */
export type Change =
  | { field: 'time'; value: number }
  | { field: 'train' | 'pn' | 'text'; value: string }
  | { field: 'struck' };

/** A correction's detail, as it is stored. */
export type Correction = Change & { of: number; reason: string };

/** So that a row always fits on a printed page. */
const MOST_CORRECTIONS = 10;

export function correctionIn({ detail }: Pick<RegisterEntry, 'detail'>): Correction {
  return JSON.parse(detail) as Correction;
}

/** The corrections to the entries from `first` to `last`, oldest first. */
export function correctionsTo(register: Register, first: number, last = first): RegisterEntry[] {
  return register
    .sql<RegisterEntry>(
      `SELECT * FROM entries INDEXED BY corrections
       WHERE kind = 'correction' AND json_extract(detail, '$.of') BETWEEN ? AND ? ORDER BY seq`,
    )
    .all(first, last);
}

/** When it happened: a time that was spoken or entered late is not the time of writing. */
export function happenedAt({ atMs, detail }: Pick<RegisterEntry, 'atMs' | 'detail'>): number {
  const fact = JSON.parse(detail) as { happenedAtMs?: number };
  return fact.happenedAtMs ?? atMs;
}

function standingValue(
  entry: RegisterEntry,
  field: Exclude<Change['field'], 'struck'>,
  earlier: Correction[],
): string | number | null {
  const last = earlier.findLast((each) => each.field === field);
  if (last && 'value' in last) return last.value;
  return field === 'time' ? happenedAt(entry) : entry[field];
}

function earlierCorrections(
  register: Register,
  entry: RegisterEntry,
  change: Change,
): Correction[] {
  const { seq, section, row } = entry;
  const ofRow = change.field === 'train' && section !== null && row !== null;
  return (ofRow ? register.row(section, row) : correctionsTo(register, seq))
    .filter(({ kind }) => kind === 'correction')
    .map(correctionIn)
    .filter(({ field }) => !ofRow || field === 'train');
}

function refuse(says: string): never {
  throw new Refused('not-corrected', says);
}

function inWords(
  entry: RegisterEntry,
  change: Change,
  earlier: Correction[],
  zone: string,
): string {
  const { seq, kind, text, pn, row } = entry;
  if (change.field === 'struck') return `Entry ${seq} struck out (${text})`;
  if (change.field === 'pn' && pn === null) refuse(`Entry ${seq} has no private number.`);
  if (change.field === 'train' && row === null) refuse(`Entry ${seq} is not in a train's row.`);
  if (change.field === 'text' && kind !== 'remark') {
    refuse('Only a remark can be reworded: strike this entry out, and write a remark.');
  }
  const shown = (value: string | number | null): string =>
    typeof value === 'number' ? printedTime(value, zone) : (value ?? 'blank');
  const was = standingValue(entry, change.field, earlier);
  if (was === change.value) refuse('That is what the register says already.');
  const what = {
    time: `Time of entry ${seq}`,
    pn: `PN of entry ${seq}`,
    train: 'Train number',
    text: `Entry ${seq}`,
  }[change.field];
  if (change.field === 'text') return `${what} reworded`;
  return `${what} corrected from ${shown(was)} to ${shown(change.value)}`;
}

export function correctionNote(register: Register, wanted: Correction, zone: string): OfficeNote {
  const { of, reason } = wanted;
  const entry = register.entry(of) ?? refuse(`There is no entry ${of}.`);
  if (entry.kind === 'correction') refuse('Correct the first entry again, not its correction.');
  const earlier = earlierCorrections(register, entry, wanted);
  if (earlier.some(({ field }) => field === 'struck')) refuse(`Entry ${of} is struck out already.`);
  if (earlier.length >= MOST_CORRECTIONS && wanted.field !== 'struck') {
    refuse(`This has been corrected ${MOST_CORRECTIONS} times: write a remark instead.`);
  }
  const reworded = wanted.field === 'text' ? ` as "${wanted.value}"` : '';
  return {
    kind: 'correction',
    section: entry.section,
    row: entry.row,
    // The new value is what a search finds it by.
    train: wanted.field === 'train' ? wanted.value : entry.train,
    pn: wanted.field === 'pn' ? wanted.value : null,
    text: `${inWords(entry, wanted, earlier, zone)}${reworded}: ${reason}`,
    detail: wanted,
  };
}

/** For use inside a step's transaction. Elsewhere, give `correctionNote` to `Station.record`. */
export function correct(register: Register, wanted: Correction, stamp: Stamp): void {
  register.append([officeDraftOf(correctionNote(register, wanted, stamp.zone), stamp)]);
}

/** Passes over corrections, and entries that are struck out already. */
export function strike(register: Register, seqs: number[], reason: string, stamp: Stamp): void {
  for (const of of seqs) {
    const struck = correctionsTo(register, of).some(
      (each) => correctionIn(each).field === 'struck',
    );
    if (struck || register.entry(of)?.kind === 'correction') continue;
    correct(register, { of, field: 'struck', reason }, stamp);
  }
}
