/** Who is at the console of one open station: the SM on duty, and a visitor beside him. */
import type { Access } from '../../preload/contract/call.ts';
import { ROLE_NAMES, type Role, type Signature } from '../../preload/contract/people.ts';
import type { Desk } from '../console/desk.ts';
import type { OfficeNote } from '../register/entry.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { Attempts } from './attempts.ts';
import { ifWritable } from './if-writable.ts';
import { SAMPLE_ROLL, savedRoll, saveRoll, type Member, type Roll } from './roll.ts';
import type { Visit } from './visit.ts';

const DUTY = 'duty';

type Needed = Exclude<Access, 'anyone'>;

/** It outlives a restart: a power cut relieves nobody. */
export interface Duty {
  person: string;
  sinceMs: number;
  locked: boolean;
  /** The sections whose instruments he has still to test. */
  untested: string[];
}

export class Session {
  readonly station: Station;
  readonly attempts: Attempts;
  readonly visit: Visit;
  #roll: Roll;
  #duty: Duty | null;

  constructor(desk: Desk, visit: Visit) {
    const { station } = desk;
    this.station = station;
    this.visit = visit;
    this.attempts = new Attempts(station);
    this.#roll = savedRoll(station.register) ?? SAMPLE_ROLL;
    const sample = { person: 'sample', sinceMs: station.clock.wallMs(), locked: false };
    this.#duty =
      station.register.document<Duty | null>(DUTY) ??
      (this.sample ? { ...sample, untested: [] } : null);
    this.#nameTheEntries();
    SESSIONS.set(desk, this);
  }

  get roll(): Roll {
    return this.#roll;
  }

  get duty(): Duty | null {
    return this.#duty;
  }

  get sample(): boolean {
    return this.#roll === SAMPLE_ROLL;
  }

  get onDuty(): Member | null {
    return this.#find(this.#duty?.person);
  }

  /** His sign-in ends with his role. */
  get visitor(): { name: string; role: Role } | null {
    const { who } = this.visit;
    const member = this.#find(who?.person);
    return who && member?.roles.includes(who.role) ? { name: member.name, role: who.role } : null;
  }

  /** Whose name goes on an entry made with this access; null if nobody here has it. */
  nameOf(access: Needed): string | null {
    const sm = this.#duty?.locked ? null : (this.onDuty?.name ?? null);
    if (this.sample || access === 'sm') return sm;
    const { visitor } = this;
    if (access === 'staff') return visitor?.name ?? sm;
    return visitor?.role === access ? visitor.name : null;
  }

  /** The name of whoever has this access. Refuses if nobody here has. */
  permit(access: Needed): string {
    const name = this.nameOf(access);
    if (name === null) throw new Refused('sign-in', this.#whoIsNeeded(access));
    if (access === this.visitor?.role || (access === 'staff' && this.nameOf('sm') === null)) {
      this.visit.renew();
    }
    return name;
  }

  member(id: string, role?: Role): Member {
    const member = this.#find(id);
    if (!member) throw new Refused('no-such-person', 'That person is not on the staff list.');
    if (role && !member.roles.includes(role)) {
      const name = ROLE_NAMES[role].toLowerCase();
      throw new Refused('not-in-role', `${member.name} is not on the staff list as ${name}.`);
    }
    return member;
  }

  /** The person whose signature this is. Anything may have changed by the time that it returns. */
  async signer({ person, pin }: Signature, role?: Role): Promise<Member> {
    const { id, name, pin: kept } = this.member(person, role);
    if (kept) await this.attempts.prove({ id, name: `PIN of ${name}`, kept }, pin);
    this.checkOpen();
    return this.member(person, role);
  }

  /** For work that has waited for a hash. */
  checkOpen(): void {
    if (!this.station.register.db.open) {
      throw new Refused('station-reopened', 'The station was reopened meanwhile: try again.');
    }
  }

  /** Writes the entries and the new duty together, with whatever `also` changes. */
  changeDuty(duty: Duty | null, notes: readonly OfficeNote[], also?: () => void): void {
    this.station.record(notes, () => {
      this.station.register.saveDocument(DUTY, duty);
      also?.();
    });
    this.#duty = duty;
    this.#nameTheEntries();
  }

  changeRoll(roll: Roll, note: OfficeNote): void {
    this.station.record(note, () => saveRoll(this.station.register, roll));
    this.#roll = roll;
    this.#nameTheEntries();
  }

  /** Sample staff have no PIN to unlock it with, so theirs never locks. */
  lock(locked = true): void {
    if (!this.#duty || this.sample) return;
    this.#duty = { ...this.#duty, locked };
    ifWritable(() => this.station.register.saveDocument(DUTY, this.#duty));
  }

  #find(id: string | undefined): Member | null {
    return this.#roll.members.find((member) => member.id === id) ?? null;
  }

  #nameTheEntries(): void {
    this.station.onDuty = this.onDuty?.name ?? null;
  }

  #whoIsNeeded(access: Needed): string {
    if (access === 'staff') return 'Sign in first.';
    if (access !== 'sm') return `This needs an ${access}: sign in as one.`;
    return this.onDuty
      ? `The console is locked: ${this.onDuty.name} must sign in.`
      : 'Nobody is on duty: a station master must sign in.';
  }
}

const SESSIONS = new WeakMap<Desk, Session>();

/** It is there from the moment that the staff feature attaches to the desk. */
export function sessionOf(desk: Desk): Session {
  return SESSIONS.get(desk) as Session;
}
