/** Works the real controls at a person's pace, for "Do this step" and the simulated neighbour. */
import type { Button, Setting } from '../block/controls.ts';
import { checklistOf } from '../procedures/checklists/checklist.ts';
import type { Move, Situation } from '../procedures/checklists/procedure.ts';
import { entrySchema } from '../procedures/entries.ts';
import { Listeners } from './listeners.ts';
import { Refused, throwIfRefused } from './refused.ts';
import type { SectionInput } from './section-state.ts';
import type { Station } from './station.ts';

const BEAT_MS = 120;
const GAP_MS = 220;
const BETWEEN_MOVES_MS = 300;
/** Long enough to read lamps that light only while a button is down. */
const LEAST_HOLD_MS = 1000;
const MOST_HOLD_MS = 60_000;
const GLANCE_MS = 200;

/** Yields how long to wait before going on. */
type Work = Generator<number, void>;

/** An entry made from typed answers meets the same limits as any other. */
export function checked(move: Move): Move {
  if (move.do !== 'enter') return move;
  const parsed = entrySchema.safeParse(move.entry);
  if (parsed.success) return { ...move, entry: parsed.data };
  throw new Refused(
    'bad-answer',
    `${parsed.error.issues[0]?.message ?? 'That cannot be entered'}.`,
  );
}

export class Hands {
  readonly changed = new Listeners<void>();
  /** `beating` must be heard at its true pace; `waiting` need not be. */
  doing: 'nothing' | 'beating' | 'waiting' = 'nothing';

  readonly #station: Station;
  readonly #id: string;
  #held: Button[] = [];
  #refused = false;
  #cancelWait = (): void => {};

  constructor(station: Station, sectionId: string) {
    this.#station = station;
    this.#id = sectionId;
  }

  /** Does the checklist's current step, if it is still the one that was meant. */
  doStep(stepId: string, answers: Situation['answers']): void {
    const current = (): string | undefined => checklistOf(this.#station.place(this.#id))?.currentId;
    const checklist = checklistOf(this.#station.place(this.#id), answers);
    const moves =
      checklist?.currentId === stepId &&
      checklist.current.turn === 'you' &&
      checklist.current.moves;
    if (!moves)
      throw new Refused('step-not-due', 'That step is no longer the next one: look again.');
    const missing = checklist.current.questions?.find(
      ({ name, optional }) => !optional && !answers[name],
    );
    if (missing) throw new Refused('answer-missing', `"${missing.label}" is needed for this step.`);
    for (const move of moves) {
      if (move.do === 'set') throwIfRefused(this.#station.heldByPanel(this.#id, move));
    }
    this.perform(moves.map(checked), () => current() !== stepId);
  }

  /** Whatever is held stays down until `done`. */
  perform(moves: readonly Move[], done: () => boolean = () => true): void {
    if (this.doing !== 'nothing') {
      throw new Refused('hands-busy', 'The last step is still being done: wait a moment.');
    }
    this.#refused = false;
    this.#set('beating');
    this.#run(this.#work(moves, done));
  }

  /** Lets go and does no more. */
  stop(): void {
    if (this.doing === 'nothing') return;
    this.#cancelWait();
    this.#release();
    this.#set('nothing');
  }

  #set(doing: Hands['doing']): void {
    if (doing === this.doing) return;
    this.doing = doing;
    this.changed.emit();
  }

  #run(work: Work): void {
    try {
      const next = work.next();
      if (next.done) this.stop();
      else this.#cancelWait = this.#station.clock.after(next.value, () => this.#run(work));
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  #submit(input: SectionInput, id = this.#id): void {
    if (this.#station.submit(id, input)) this.#refused = true;
  }

  #press(buttons: readonly Button[]): void {
    this.#held.push(...buttons);
    this.#submit({ type: 'press', buttons });
  }

  #release(): void {
    const buttons = this.#held;
    this.#held = [];
    if (buttons.length > 0) this.#submit({ type: 'release', buttons });
  }

  /** Waits until the code before has ended, so that two are never run together. */
  *#quiet(): Work {
    const { beats, end } = this.#station.state(this.#id);
    if (beats.groups.length === 0 || end.down.includes('bell')) return;
    this.#set('waiting');
    yield this.#station.section(this.#id).bell.endMs + 2;
  }

  *#beat(groups: readonly number[], hold: readonly Button[] | undefined): Work {
    const { pauseMs, endMs } = this.#station.section(this.#id).bell;
    yield* this.#quiet();
    this.#set('beating');
    for (const [index, count] of groups.entries()) {
      for (let beat = 1; beat <= count && !this.#refused; beat += 1) {
        const last = beat === count && index === groups.length - 1;
        this.#press(last && hold ? ['bell', ...hold] : ['bell']);
        if (last && hold) return;
        yield BEAT_MS;
        this.#release();
        if (!last) yield beat === count ? (pauseMs + endMs) / 2 : GAP_MS;
      }
    }
  }

  *#work(moves: readonly Move[], done: () => boolean): Work {
    for (const [index, move] of moves.entries()) {
      if (index > 0 && move.do === 'set') yield BETWEEN_MOVES_MS;
      if (move.do === 'beat') yield* this.#beat(move.groups, move.hold);
      else if (move.do === 'hold') this.#press(move.buttons);
      else if (move.do === 'enter')
        this.#submit({ type: 'entry', entry: move.entry }, move.section);
      else
        this.#submit({
          type: 'set',
          ...({ control: move.control, position: move.position } as Setting),
        });
      if (this.#refused) break;
    }
    if (this.#held.length > 0) {
      yield LEAST_HOLD_MS;
      this.#set('waiting');
      for (
        let heldMs = 0;
        heldMs < MOST_HOLD_MS && !this.#refused && !done();
        heldMs += GLANCE_MS
      ) {
        yield GLANCE_MS;
      }
      this.#release();
    }
    yield* this.#quiet();
  }
}
