/** The forms in the register, and what has become of each. */
import type { Days, FormLine } from '../../preload/contract/failure.ts';
import type { Fact } from '../procedures/facts.ts';
import type { Issued } from '../procedures/paper/forms.ts';
import type { RegisterEntry } from '../register/entry.ts';
import type { Register } from '../register/register.ts';
import { dayOf, printedTime } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import { everySection } from '../station/settings.ts';
import type { Station } from '../station/station.ts';

export const MOST_LISTED = 500;
const PRINTED = 'form-printed';
const IS_FORM = "kind IN ('ticket', 'form')";

export const factIn = ({ detail }: RegisterEntry): Fact => JSON.parse(detail) as Fact;
export const issuedIn = ({ detail }: RegisterEntry): Issued => JSON.parse(detail) as Issued;
export const nameOf = ({ form, serial }: Issued): string => `${form} No. ${serial}`;

export function dateAndTime(atMs: number, zone: string): string {
  return `${dayOf(atMs, zone)} ${printedTime(atMs, zone)}`;
}

/** A section that has since been removed keeps its name. */
export function neighbourNames(register: Register): (section: string | null) => string {
  const sections = everySection(register);
  return (id) => sections.find((section) => section.id === id)?.neighbour.name ?? '';
}

export function formAt(register: Register, seq: number): RegisterEntry {
  const entry = register
    .sql<RegisterEntry>(`SELECT * FROM entries WHERE seq = ? AND ${IS_FORM}`)
    .get(seq);
  if (!entry) throw new Refused('no-such-form', 'That form is not in the register.');
  return entry;
}

export function timesPrinted(register: Register, { seq, day }: RegisterEntry): number {
  const count = `SELECT count(*) AS copies FROM entries
    WHERE kind = '${PRINTED}' AND day >= date(?, '-1 day') AND json_extract(detail, '$.of') = ?`;
  return register.sql<{ copies: number }>(count).get(day, seq)?.copies ?? 0;
}

export function recordPrinting(station: Station, entry: RegisterEntry): void {
  const { section, row, train, ink, seq } = entry;
  const verb = timesPrinted(station.register, entry) > 0 ? 'reprinted' : 'printed';
  const text = `${nameOf(issuedIn(entry))} ${verb}`;
  station.record({ kind: PRINTED, section, row, train, ink, text, detail: { of: seq } });
}

/** The section's newest form and those just before it for the same train, unless it has closed since. */
export function formsInHand(register: Register, section: string): RegisterEntry[] {
  const latest = register
    .sql<RegisterEntry>(
      `SELECT * FROM entries WHERE seq > (SELECT max(seq) - 500 FROM entries) AND section = ?
       AND +kind IN ('ticket', 'form', 'section-closed', 'instrument-restored', 'ticket-recovered')
       ORDER BY seq DESC`,
    )
    .all(section);
  const older = latest.findIndex(
    ({ kind, train }) => (kind !== 'ticket' && kind !== 'form') || train !== latest[0]?.train,
  );
  return older < 0 ? latest : latest.slice(0, older);
}

/** Newest first, and one more than a list holds if there are more. */
export function formsIn({ register, settings }: Station, { from, to }: Days): FormLine[] {
  const neighbourOf = neighbourNames(register);
  return register
    .sql<RegisterEntry>(
      `SELECT * FROM entries WHERE ${IS_FORM} AND day BETWEEN ? AND ? ORDER BY seq DESC LIMIT ?`,
    )
    .all(from, to, MOST_LISTED + 1)
    .map((entry) => ({
      seq: entry.seq,
      issued: dateAndTime(entry.atMs, settings.zone),
      neighbour: neighbourOf(entry.section),
      name: nameOf(issuedIn(entry)),
      train: entry.train ?? '',
      printed: timesPrinted(register, entry) > 0,
    }));
}
