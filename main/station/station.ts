/** The one path: a pure step, one transaction, and only then messages, lamps and bells. */
import { lineStatusOf } from '../block/end.ts';
import type { Refusal } from '../block/work.ts';
import type { Place } from '../procedures/checklists/checklist.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import { draftOf, officeDraftOf, type Draft, type OfficeNote } from '../register/entry.ts';
import type { Register } from '../register/register.ts';
import type { Clock } from './clock.ts';
import { Listeners } from './listeners.ts';
import { randomPn } from './private-numbers.ts';
import { messageOf, Refused } from './refused.ts';
import {
  differsDurably,
  durable,
  newSectionState,
  type Message,
  type SectionInput,
  type SectionState,
} from './section-state.ts';
import { nextTickMs, stepSection, type SectionStep } from './section-step.ts';
import { NOT_WRITTEN, standsUnwritten } from './write-failure.ts';

export interface StationParts {
  settings: StationSettings;
  register: Register;
  clock: Clock;
}

export interface Stepped extends SectionStep {
  section: Section;
  input: SectionInput;
  wallMs: number;
}

/** Entries kept in memory while the disk fails. Past this, the newest are lost. */
const MOST_UNWRITTEN = 10_000;

export class Station {
  readonly settings: StationSettings;
  readonly register: Register;
  readonly clock: Clock;
  /** After each step has been written. */
  readonly stepped = new Listeners<Stepped>();
  /** After any entry has been written, or a write has failed. */
  readonly written = new Listeners<void>();
  /** Run inside a step's transaction, for whatever must stand or fall with it. */
  readonly alongside = new Set<(stepped: Stepped) => void>();
  /** Whose name goes on the entries. */
  onDuty: string | null = null;
  nextPn: (section: Section) => string | null = (section) =>
    randomPn(this.state(section.id).ledger.lastPnGiven);
  /** Why the last write failed, until one succeeds. */
  writeFailure: string | null = null;

  readonly #states = new Map<string, SectionState>();
  readonly #ticks = new Map<string, { atMs: number; cancel: () => void }>();
  readonly #unsaved = new Set<string>();
  readonly #monoAtZeroMs: number;
  #unwritten: Draft[] = [];
  #closed = false;

  constructor({ settings, register, clock }: StationParts) {
    this.settings = settings;
    this.register = register;
    this.clock = clock;
    // Running time resumes from the last write, so a restart can lengthen a wait but not shorten it.
    const last = register.lastSaved();
    this.#monoAtZeroMs = clock.monoMs() - (last?.nowMs ?? 0);
    const downMs = last ? Math.max(0, clock.wallMs() - last.wallMs) : 0;
    for (const { id } of settings.sections) {
      this.#states.set(id, register.savedState<SectionState>(id) ?? newSectionState());
    }
    for (const { id } of settings.sections) this.submit(id, { type: 'restart', downMs });
  }

  nowMs(): number {
    return Math.round(this.clock.monoMs() - this.#monoAtZeroMs);
  }

  section(id: string): Section {
    const section = this.settings.sections.find((each) => each.id === id);
    if (!section) throw new Refused('no-such-section', `This station has no section "${id}".`);
    return section;
  }

  state(id: string): SectionState {
    return this.#states.get(this.section(id).id) as SectionState;
  }

  place(id: string): Place {
    return { station: this.settings, section: this.section(id), ledger: this.state(id).ledger };
  }

  /** What a link sends first, and again whenever a message may have been lost. */
  status(id: string): Message {
    return { type: 'status', status: lineStatusOf(this.state(id).end) };
  }

  submit(id: string, input: SectionInput): Refusal | null {
    if (this.#closed) return null;
    const section = this.section(id);
    const before = this.state(id);
    const wallMs = this.clock.wallMs();
    const context = {
      station: this.settings,
      section,
      nowMs: this.nowMs(),
      wallMs,
      nextPn: () => this.nextPn(section),
    };
    const stepped = { ...stepSection(before, input, context), section, input, wallMs };
    const writes = differsDurably(before, stepped.state);
    if (writes && !this.#writeStep(stepped)) return this.#refuseUnwritten(stepped, before);

    this.#states.set(id, stepped.state);
    this.#scheduleTick(section);
    this.stepped.emit(stepped);
    if (writes) this.written.emit();
    return stepped.refusal;
  }

  /** Writes an entry that no instrument makes, such as a remark, with whatever `also` changes. */
  record(note: OfficeNote, also?: () => void): void {
    const draft = officeDraftOf(note, this.#stamp(this.clock.wallMs()));
    const ok = this.#commit([draft], also);
    this.written.emit();
    if (!ok) throw new Refused(NOT_WRITTEN.code, NOT_WRITTEN.says);
  }

  /** Tries again to write whatever a failing disk has left in memory. */
  retryWrite(): void {
    if (this.writeFailure !== null && this.#commit([])) this.written.emit();
  }

  close(): void {
    this.#closed = true;
    for (const { cancel } of this.#ticks.values()) cancel();
  }

  #stamp(atMs: number): { atMs: number; zone: string; by: string | null } {
    return { atMs, zone: this.settings.zone, by: this.onDuty };
  }

  #commit(drafts: Draft[], also?: () => void): boolean {
    try {
      this.register.transaction(() => {
        this.register.append([...this.#unwritten, ...drafts]);
        for (const id of this.#unsaved) this.#save(id, this.state(id));
        also?.();
      });
    } catch (error) {
      if (error instanceof Refused) throw error;
      this.writeFailure = messageOf(error);
      return false;
    }
    this.#unwritten = [];
    this.#unsaved.clear();
    this.writeFailure = null;
    return true;
  }

  #save(id: string, state: SectionState): void {
    this.register.saveState(id, durable(state), {
      nowMs: this.nowMs(),
      wallMs: this.clock.wallMs(),
    });
  }

  /** Whether the step stands. */
  #writeStep(stepped: Stepped): boolean {
    const { id } = stepped.section;
    const stamp = this.#stamp(stepped.wallMs);
    const drafts = stepped.noted.map((noted) => draftOf(id, noted, stamp));
    const ok = this.#commit(drafts, () => {
      this.#save(id, stepped.state);
      for (const write of this.alongside) write(stepped);
    });
    if (ok) return true;
    if (!standsUnwritten(stepped.input, stepped)) return false;
    this.#unwritten = [...this.#unwritten, ...drafts].slice(0, MOST_UNWRITTEN);
    this.#unsaved.add(id);
    return true;
  }

  #refuseUnwritten(stepped: Stepped, before: SectionState): Refusal {
    const nothing = { noted: [], messages: [], stroke: false };
    this.stepped.emit({ ...stepped, ...nothing, state: before, refusal: NOT_WRITTEN });
    this.written.emit();
    // News that could not be acted on must not leave older news standing as the truth.
    if (stepped.input.type === 'message') this.submit(stepped.section.id, { type: 'line-down' });
    return NOT_WRITTEN;
  }

  #scheduleTick(section: Section): void {
    const { id } = section;
    const atMs = nextTickMs(this.state(id), section);
    const standing = this.#ticks.get(id);
    if (standing?.atMs === atMs) return;
    standing?.cancel();
    this.#ticks.delete(id);
    if (atMs === null) return;
    const cancel = this.clock.after(atMs - this.nowMs(), () => {
      this.#ticks.delete(id);
      this.submit(id, { type: 'tick' });
    });
    this.#ticks.set(id, { atMs, cancel });
  }
}
