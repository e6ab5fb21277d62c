/** The one path: a pure step, one transaction, and only then messages, lamps and bells. */
import type { Setting } from '../block/controls.ts';
import { lineStatusOf } from '../block/end.ts';
import type { Refusal } from '../block/work.ts';
import type { Place } from '../procedures/checklists/checklist.ts';
import type { EntryContext } from '../procedures/entries.ts';
import { REGISTER_LOST } from '../procedures/failures.ts';
import { note } from '../procedures/note.ts';
import { CLOSED_ON_PAPER } from '../procedures/paper/consequences.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import { draftOf, officeDraftOf, type OfficeNote, type Stamp } from '../register/entry.ts';
import type { Register } from '../register/register.ts';
import { markConfirmed, STILL_UNKNOWN, unknownAmong } from '../register/unknown.ts';
import { frameRecorder } from '../replay/record.ts';
import type { Clock } from './clock.ts';
import { ClockWatch } from './clock-watch.ts';
import { Listeners } from './listeners.ts';
import { randomPn } from './private-numbers.ts';
import { Refused } from './refused.ts';
import {
  differsDurably,
  durable,
  resumed,
  type Message,
  type SectionInput,
  type SectionState,
} from './section-state.ts';
import { nextTickMs, stepSection, type SectionStep } from './section-step.ts';
import { frees, isAction, NOT_WRITTEN, standsUnwritten } from './write-failure.ts';
import { Writer } from './writer.ts';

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

const RETRY_WRITE_MS = 5000;

const isStatus = (input: SectionInput): boolean =>
  input.type === 'message' && input.message.type === 'status';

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
  /** After a restore: suspended, and freed by nothing until confirmed with the neighbour. */
  readonly unknown: Set<string>;
  /** Whose name goes on the entries. */
  onDuty: string | null = null;
  nextPn: (section: Section) => string | null = (section) =>
    randomPn(this.state(section.id).ledger.lastPnGiven);
  /** Why the screen may not make this move, where a USB panel is master of the control. */
  heldByPanel: (id: string, setting: Setting) => Refusal | null = () => null;

  readonly #states = new Map<string, SectionState>();
  readonly #ticks = new Map<string, { atMs: number; cancel: () => void }>();
  /** The far end's latest status, where a failed write kept it from being acted on. */
  readonly #unheard = new Map<string, SectionInput>();
  readonly #writer: Writer;
  readonly #clockWatch: ClockWatch;
  readonly #monoAtZeroMs: number;
  #cancelRetry: (() => void) | null = null;
  #closed = false;

  constructor({ settings, register, clock }: StationParts) {
    this.settings = settings;
    this.register = register;
    this.clock = clock;
    // Running time resumes from the last write, so a restart can lengthen a wait but not shorten it.
    const last = register.lastSaved();
    this.#monoAtZeroMs = clock.monoMs() - (last?.nowMs ?? 0);
    this.#writer = new Writer(register, () => this.stamp());
    this.#clockWatch = new ClockWatch(clock, settings.zone, last?.wallMs ?? null);
    const downMs = last ? Math.max(0, clock.wallMs() - last.wallMs) : 0;
    for (const { id } of settings.sections) {
      this.#states.set(id, resumed(register.savedState<SectionState>(id)));
    }
    this.unknown = new Set(unknownAmong(register, settings.sections));
    this.alongside.add(frameRecorder(this));
    for (const { id } of settings.sections) this.submit(id, { type: 'restart', downMs });
    for (const id of this.unknown) {
      this.submit(id, { type: 'entry', entry: { type: 'suspend', cause: REGISTER_LOST } });
    }
  }

  /** Why the last write failed, until one succeeds. */
  get writeFailure(): string | null {
    return this.#writer.failure;
  }

  /** When, where and by whom an entry is written. */
  stamp(atMs = this.clock.wallMs()): Stamp {
    return { atMs, zone: this.settings.zone, by: this.onDuty };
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
    this.checkClock();
    if (input.type === 'line-down' || isStatus(input)) this.#unheard.delete(id);
    const before = this.state(id);
    const wallMs = this.clock.wallMs();
    const context = this.#context(section, wallMs);
    const stepped = { ...stepSection(before, input, context), section, input, wallMs };
    if (this.unknown.has(id) && frees(stepped) && isAction(input)) {
      return this.#refuse(stepped, before, STILL_UNKNOWN);
    }
    const writes = differsDurably(before, stepped.state);
    if (writes && !this.#writeStep(stepped)) return this.#refuseUnwritten(stepped, before);

    this.#states.set(id, stepped.state);
    this.#scheduleTick(section);
    this.stepped.emit(stepped);
    if (writes) this.written.emit();
    return stepped.refusal;
  }

  /** Writes entries that no instrument makes, such as a remark, with whatever `also` changes. */
  record(notes: OfficeNote | readonly OfficeNote[], also?: () => void): void {
    this.checkClock();
    const stamp = this.stamp();
    const drafts = [notes].flat().map((each) => officeDraftOf(each, stamp));
    const ok = this.#commit(drafts, also);
    this.written.emit();
    if (!ok) throw new Refused(NOT_WRITTEN.code, NOT_WRITTEN.says);
  }

  /** The neighbour agrees that an unknown section is clear, so any train it shows is given up. */
  confirmClear(id: string, entry: OfficeNote): void {
    const state = { ...this.state(id) };
    const context = this.#context(this.section(id), this.clock.wallMs());
    if (state.ledger.passage) state.ledger = note(state.ledger, [CLOSED_ON_PAPER], context).ledger;
    this.record(entry, () => {
      markConfirmed(this.register, id, this.unknown.size === 1);
      this.register.saveState(id, durable(state), context);
    });
    this.#states.set(id, state);
    this.unknown.delete(id);
    this.submit(id, { type: 'tick' });
  }

  /** Records any jump of the PC's clock. Every step and entry does this first. */
  checkClock(): void {
    const jump = this.#clockWatch.jump();
    if (!jump) return;
    this.#writer.hold([officeDraftOf(jump, this.stamp())]);
    this.#commit([]);
    this.written.emit();
  }

  close(): void {
    if (!this.#closed && this.writeFailure !== null) this.#writer.commit([]);
    this.#closed = true;
    this.#cancelRetry?.();
    for (const { cancel } of this.#ticks.values()) cancel();
  }

  #context(section: Section, wallMs: number): EntryContext {
    return {
      station: this.settings,
      section,
      nowMs: this.nowMs(),
      wallMs,
      nextPn: () => this.nextPn(section),
      onDuty: this.onDuty,
      ledgers: () => [...this.#states.values()].map(({ ledger }) => ledger),
    };
  }

  #commit(...write: Parameters<Writer['commit']>): boolean {
    if (this.#writer.commit(...write)) return true;
    this.#cancelRetry ??= this.clock.after(RETRY_WRITE_MS, () => this.#retry());
    return false;
  }

  #retry(): void {
    this.#cancelRetry = null;
    if (!this.#commit([])) return;
    this.written.emit();
    for (const id of Array.from(this.#unheard.keys())) {
      const status = this.#unheard.get(id);
      if (status) this.submit(id, status);
    }
  }

  /** Whether the step stands. */
  #writeStep(stepped: Stepped): boolean {
    const { section, state, wallMs, noted } = stepped;
    const stamp = this.stamp(wallMs);
    const drafts = noted.map((each) => draftOf(section.id, each, stamp));
    const save = (): void =>
      this.register.saveState(section.id, durable(state), { nowMs: this.nowMs(), wallMs });
    const ok = this.#commit(drafts, () => {
      save();
      for (const write of this.alongside) write(stepped);
    });
    if (ok) return true;
    if (!standsUnwritten(stepped.input, stepped)) return false;
    this.#writer.hold(drafts);
    this.#writer.holdSave(section.id, save);
    return true;
  }

  #refuse(stepped: Stepped, before: SectionState, refusal: Refusal): Refusal {
    this.stepped.emit({
      ...stepped,
      noted: [],
      messages: [],
      stroke: false,
      state: before,
      refusal,
    });
    return refusal;
  }

  #refuseUnwritten(stepped: Stepped, before: SectionState): Refusal | null {
    const { section, input } = stepped;
    if ((before.cancelEndsMs ?? Infinity) <= this.nowMs()) {
      // A release that cannot be written waits, or it would bring down every step after it.
      this.#states.set(section.id, { ...before, cancelEndsMs: this.nowMs() + RETRY_WRITE_MS });
      return this.submit(section.id, input);
    }
    this.#refuse(stepped, before, NOT_WRITTEN);
    this.written.emit();
    if (isStatus(input)) {
      // News that could not be acted on must not leave older news standing as the truth.
      this.submit(section.id, { type: 'line-down' });
      this.#unheard.set(section.id, input);
    }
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
    const cancel = this.clock.after(Math.max(0, atMs - this.nowMs()), () => {
      this.#ticks.delete(id);
      this.submit(id, { type: 'tick' });
    });
    this.#ticks.set(id, { atMs, cancel });
  }
}
