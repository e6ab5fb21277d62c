/** The staff list, as the register's database keeps it. */
import { randomUUID } from 'node:crypto';
import { MOST_STAFF, ROLE_NAMES, ROLES, type Person } from '../../preload/contract/people.ts';
import { SAMPLE_SM } from '../practice/sample-station.ts';
import type { Register } from '../register/register.ts';
import { Refused } from '../station/refused.ts';
import { hashed, newRecoveryCode, type Cost, type Hashed } from './secrets.ts';

const ROLL = 'staff';

export type Particulars = Omit<Person, 'id'>;

export interface Member extends Person {
  /** Null for sample staff. */
  pin: Hashed | null;
}

export interface Roll {
  members: Member[];
  recovery: Hashed | null;
}

/** For a register with no staff of its own: practice, or a drill's. The first is on duty. */
export const SAMPLE_ROLL: Roll = {
  members: [
    { id: 'sample', name: SAMPLE_SM, roles: [...ROLES], pin: null },
    { id: 'sample-relief', name: 'Sample Relief', roles: [...ROLES], pin: null },
  ],
  recovery: null,
};

export function savedRoll(register: Register): Roll | null {
  return register.document<Roll>(ROLL);
}

export function saveRoll(register: Register, roll: Roll): void {
  register.saveDocument(ROLL, roll);
}

export function inWords({ name, roles }: Particulars): string {
  return `${name} (${roles.map((role) => ROLE_NAMES[role].toLowerCase()).join(', ')})`;
}

export function checkStaff(staff: readonly Particulars[]): void {
  if (staff.length > MOST_STAFF) {
    throw new Refused('too-many-staff', `The list holds ${MOST_STAFF} people: remove one first.`);
  }
  for (const role of ['sm', 'administrator'] as const) {
    if (!staff.some(({ roles }) => roles.includes(role))) {
      const name = ROLE_NAMES[role].toLowerCase();
      throw new Refused('role-unfilled', `The station needs at least one ${name}.`);
    }
  }
  const names = staff.map(({ name }) => name.normalize().toLowerCase().replace(/\s+/g, ' '));
  const twin = staff[names.findIndex((name, index) => names.indexOf(name) !== index)];
  if (twin) {
    throw new Refused(
      'same-name',
      `Two people are called ${twin.name}: add an initial, so that the register tells them apart.`,
    );
  }
}

export async function newMember(
  { name, roles, pin }: Particulars & { pin: string },
  cost?: Cost,
): Promise<Member> {
  return { id: randomUUID(), name, roles, pin: await hashed(pin, cost) };
}

export async function newRoll(
  staff: readonly (Particulars & { pin: string })[],
): Promise<{ roll: Roll; recoveryCode: string }> {
  const members = await Promise.all(staff.map((person) => newMember(person)));
  const { code, kept } = await newRecoveryCode();
  return { roll: { members, recovery: kept }, recoveryCode: code };
}
