/** Taking, handing over and giving up charge (BWM Parts A and B, relief of station masters). */
import {
  RELIEF_EXCEPTIONS,
  type Handover,
  type SectionCharge,
} from '../../preload/contract/duty.ts';
import type { Counter } from '../block/end.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { OfficeNote } from '../register/entry.ts';
import { checkAllClosed } from '../set-up/change.ts';
import { Refused, throwIfRefused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { saveReadings, sectionsInCharge, type Readings } from './charge.ts';
import type { Member } from './roll.ts';
import type { Duty, Session } from './session.ts';

function dutyOf({ id }: Member, { clock, settings }: Station): Duty {
  const untested = settings.sections.map((section) => section.id);
  return { person: id, sinceMs: clock.wallMs(), locked: false, untested };
}

function needOnDuty({ onDuty }: Session): Member {
  if (!onDuty) throw new Refused('nobody-on-duty', 'Nobody is on duty: sign in to take charge.');
  return onDuty;
}

/** An SM's sign-in takes a vacant duty or unlocks his own. It never takes another's. */
export function comeOnDuty(session: Session, sm: Member): void {
  const { onDuty, station } = session;
  if (onDuty?.id === sm.id) return session.lock(false);
  if (onDuty) {
    throw new Refused('duty-held', `${onDuty.name} is on duty: take charge under Duty, Handover.`);
  }
  const detail = { from: null, to: sm.name };
  session.changeDuty(dutyOf(sm, station), [
    { kind: 'handover', by: sm.name, text: `${sm.name} came on duty`, detail },
  ]);
}

export async function signOff(session: Session, pin: string): Promise<void> {
  if (session.sample) throw new Refused('sample-staff', 'Somebody is always on duty in practice.');
  const { id, name } = await session.signer({ person: needOnDuty(session).id, pin });
  checkStillOnDuty(session, id);
  checkAllClosed(session.station, 'go off duty');
  const standing = sectionsInCharge(session).find(({ occupied }) => occupied);
  if (standing) throw new Refused('section-open', `${standing.occupied}: stay until it is closed.`);
  const detail = { from: name, to: null };
  session.changeDuty(null, [
    { kind: 'handover', text: `${name} went off duty, with no relief`, detail },
  ]);
}

function checkStillOnDuty({ onDuty }: Session, id: string): void {
  if (onDuty?.id !== id)
    throw new Refused('duty-changed', 'The duty has just changed: look again.');
}

/** One section's counters: what to keep, what to write, and whatever does not tally. */
function readCounters(
  station: Station,
  { section, neighbour, counters }: SectionCharge,
  typed: Handover['readings'],
): { kept: Readings; said: string[]; untallied: string[] } {
  const result = { kept: {} as Readings, said: [] as string[], untallied: [] as string[] };
  for (const { counter, name, reads, last } of counters) {
    const read = reads ?? typed[section]?.[counter];
    if (read === undefined) {
      throw new Refused('reading-missing', `${name} for ${neighbour}: type what it reads.`);
    }
    const expected = station.state(section).end.counters[counter];
    if (last !== null && read !== expected) {
      result.untallied.push(`${name} reads ${read}, but the register accounts for ${expected}`);
    }
    result.kept[counter] = read;
    result.said.push(`${name} ${read}`);
  }
  return result;
}

/** Beside the instrument, the console counts on from what the real counters read. */
function followCounters(station: Station, id: string, readings: Readings): void {
  const reports = (Object.entries(readings) as [Counter, number][])
    .filter(([counter, reading]) => station.state(id).end.counters[counter] !== reading)
    .map(([counter, reading]) => ({ type: 'counter', counter, reading }) as const);
  if (reports.length > 0) station.submit(id, { type: 'report', reports });
}

function alsoStanding({ suspended, obstruction, controls }: Ledger): string[] {
  return [
    suspended && 'Block working is suspended',
    obstruction && 'Obstruction danger stands',
    controls['shunt-key'] === 'out' && 'The shunt key is out',
  ].filter((words) => typeof words === 'string');
}

function specialEntry(
  station: Station,
  { section, neighbour, occupied }: SectionCharge,
  { exception }: Handover,
  signed: string,
): OfficeNote[] {
  if (!occupied) return [];
  if (!exception) {
    throw new Refused(
      'section-open',
      `${neighbour}: ${occupied}. The SM on duty stays until it is closed, unless one of the exceptions applies.`,
    );
  }
  const { passage } = station.state(section).ledger;
  const text = `${occupied} at the change of duty. ${RELIEF_EXCEPTIONS[exception]}. ${signed}`;
  const train = { row: passage?.row, train: passage?.train?.number };
  return [{ kind: 'handover-occupied', section, ink: 'red', text, ...train }];
}

export async function handOver(session: Session, handover: Handover): Promise<void> {
  const { station } = session;
  const { outgoing, incoming } = handover;
  const from = needOnDuty(session);
  if (incoming.person === from.id) {
    throw new Refused('same-person', `${from.name} is on duty already: choose who relieves.`);
  }
  if ('pin' in outgoing) await session.signer({ person: from.id, pin: outgoing.pin });
  const to = await session.signer(incoming, 'sm');
  checkStillOnDuty(session, from.id);

  const absent = 'absent' in outgoing ? outgoing.absent : null;
  const signed = absent
    ? `Signed by ${to.name} alone: ${absent}`
    : `Signed by ${from.name} and ${to.name}`;
  const detail = { from: absent ? null : from.name, to: to.name };
  const readings = new Map<string, Readings>();
  const notes = sectionsInCharge(session).flatMap((charge): OfficeNote[] => {
    const { section } = charge;
    const { kept, said, untallied } = readCounters(station, charge, handover.readings);
    readings.set(section, kept);
    const unusual = [...untallied, ...alsoStanding(station.state(section).ledger)];
    const passed = `Charge passed from ${from.name} to ${to.name}`;
    const text = [passed, said.join(', '), ...unusual, signed].join('. ');
    const ink = absent || unusual.length > 0 ? 'red' : 'black';
    return [
      ...specialEntry(station, charge, handover, signed),
      { kind: 'handover', section, ink, text, detail },
    ];
  });
  session.changeDuty(
    dutyOf(to, station),
    notes.map((note) => ({ ...note, by: to.name })),
    () => readings.forEach((kept, section) => saveReadings(station, section, kept)),
  );
  readings.forEach((kept, section) => followCounters(station, section, kept));
}

/** `fault` is null if the instrument passed. */
export function recordTest(session: Session, id: string, fault: string | null): void {
  const { station, duty } = session;
  const test = sectionsInCharge(session).find(({ section }) => section === id)?.test;
  if (!duty || !test) throw new Refused('no-test-due', 'No test is due on this instrument.');
  if (!test.possible) {
    throw new Refused('section-open', 'Test the instrument when its section is closed.');
  }
  // The alarm comes first, so that no failed test is ever on record without it.
  if (fault !== null) {
    const entry = { type: 'report-failure', cause: 'relief-test-failed' } as const;
    throwIfRefused(station.submit(id, { type: 'entry', entry }));
  }
  const result = fault === null ? 'passed' : `FAILED: ${fault}`;
  session.changeDuty({ ...duty, untested: duty.untested.filter((each) => each !== id) }, [
    {
      kind: 'instrument-test',
      section: id,
      ink: 'red',
      text: `Instrument test on taking charge ${result}. ${test.text}`,
    },
  ]);
}
