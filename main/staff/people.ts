/** Changes to the staff list and to PINs. Each is an entry; no entry holds a secret. */
import type { Signature } from '../../preload/contract/people.ts';
import type { OfficeNote } from '../register/entry.ts';
import { Refused } from '../station/refused.ts';
import {
  checkStaff,
  inWords,
  newMember,
  type Member,
  type Particulars,
  type Roll,
} from './roll.ts';
import { bareCode, hashed, newRecoveryCode } from './secrets.ts';
import type { Session } from './session.ts';

const RECOVERY = 'recovery';

type Note = Omit<OfficeNote, 'kind'>;

function save(session: Session, changes: Partial<Roll>, note: Note): void {
  session.checkOpen();
  if (session.sample) throw new Refused('sample-staff', 'The sample staff cannot be changed.');
  const roll = { ...session.roll, ...changes };
  const { onDuty } = session;
  if (onDuty && !roll.members.some(({ id, roles }) => id === onDuty.id && roles.includes('sm'))) {
    throw new Refused('on-duty', `${onDuty.name} is on duty: charge must be handed over first.`);
  }
  checkStaff(roll.members);
  session.changeRoll(roll, { kind: 'staff', ...note });
}

function withChanged(session: Session, person: string, changes: Partial<Member>): Member[] {
  const member = session.member(person);
  return session.roll.members.map((each) => (each === member ? { ...each, ...changes } : each));
}

export async function addPerson(
  session: Session,
  person: Particulars & { pin: string },
): Promise<void> {
  const by = session.nameOf('administrator');
  const member = await newMember(person);
  const members = [...session.roll.members, member];
  save(session, { members }, { by, text: `Added to the staff: ${inWords(member)}` });
}

export function changePerson(session: Session, person: string, now: Particulars): void {
  const [before, after] = [inWords(session.member(person)), inWords(now)];
  if (before === after) throw new Refused('no-change', 'Nothing has been changed.');
  save(
    session,
    { members: withChanged(session, person, now) },
    { by: session.nameOf('administrator'), text: `Staff changed from "${before}" to "${after}"` },
  );
}

export function removePerson(session: Session, person: string): void {
  const member = session.member(person);
  save(
    session,
    { members: session.roll.members.filter((each) => each !== member) },
    { by: session.nameOf('administrator'), text: `Removed from the staff: ${inWords(member)}` },
  );
}

export async function resetPin(session: Session, person: string, newPin: string): Promise<void> {
  const by = session.nameOf('administrator');
  const text = `The PIN of ${session.member(person).name} was reset by the administrator`;
  const pin = await hashed(newPin);
  save(session, { members: withChanged(session, person, { pin }) }, { by, text });
  session.attempts.forgive(person);
}

export async function changePin(session: Session, old: Signature, newPin: string): Promise<void> {
  const { id, name } = await session.signer(old);
  const pin = await hashed(newPin);
  const note = { by: name, text: `The PIN of ${name} was changed` };
  save(session, { members: withChanged(session, id, { pin }) }, note);
}

/** Gives the next code: the one that was used is spent. */
export async function recover(
  session: Session,
  { person, code, newPin }: { person: string; code: string; newPin: string },
): Promise<string> {
  const { name } = session.member(person);
  const kept = session.roll.recovery;
  if (!kept) throw new Refused('sample-staff', 'The sample staff have no PINs.');
  await session.attempts.prove({ id: RECOVERY, name: 'recovery code', kept }, bareCode(code));
  const [pin, next] = await Promise.all([hashed(newPin), newRecoveryCode()]);
  if (session.roll.recovery !== kept) {
    throw new Refused('code-spent', 'That recovery code has just been used or replaced.');
  }
  const text = `The PIN of ${name} was reset with the recovery code, and a new code was issued`;
  const members = withChanged(session, person, { pin });
  save(session, { members, recovery: next.kept }, { ink: 'red', by: name, text });
  session.attempts.forgive(person);
  return next.code;
}

export async function renewRecoveryCode(session: Session, note: Note): Promise<string> {
  const { code, kept } = await newRecoveryCode();
  save(session, { recovery: kept }, note);
  session.attempts.forgive(RECOVERY);
  return code;
}
