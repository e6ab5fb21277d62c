import { REPEAT_AFTER_MS } from '../procedures/bell-exchange.ts';
import { checklistOf, type Checklist } from '../procedures/checklists/checklist.ts';
import type { Entry } from '../procedures/entries.ts';
import { isAtRest } from '../procedures/ledger.ts';
import { Hands } from '../station/hands.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { initiativeOf, type Outlook } from './initiative.ts';

const THINKS_MS = 800;
/** He puts a checklist aside when nothing has moved at either end for this long. */
const PATIENCE_MS = 120_000;

/** Does something else in place of the current step, and says whether it did. */
export type Mistake = (checklist: Checklist, hands: Hands) => boolean;

/** A simulated SM. He does his own checklist's step whenever it is his turn. */
export class Robot {
  readonly hands: Hands;
  /** Each is made once, at the first step that gives him the chance. */
  readonly mistakes = new Map<string, Mistake>();
  looksOut = (): Outlook => ({});

  readonly #station: Station;
  readonly #id: string;
  readonly #stops: (() => void)[];
  #working = true;
  #cancelThought = (): void => {};
  #tried = { step: '', atMs: 0 };
  #stalled = { stepId: '', sinceMs: 0 };
  #lampReportedRow: number | undefined;

  constructor(station: Station, sectionId: string, hands = new Hands(station, sectionId)) {
    this.#station = station;
    this.#id = sectionId;
    this.hands = hands;
    this.#stops = [
      station.stepped.add(({ section, noted, stroke }) => {
        if (section.id !== sectionId) return;
        if (noted.some(({ fact }) => fact.kind === 'signal' && fact.way === 'in'))
          this.#tried.step = '';
        // He lets the other station finish its beats before he does anything.
        if (stroke) this.#thinkIn(section.bell.endMs + THINKS_MS);
        else if (noted.length > 0) this.#thinkIn(THINKS_MS);
      }),
      this.hands.changed.add(() => this.#thinkIn(THINKS_MS)),
    ];
    this.#thinkIn(THINKS_MS);
  }

  get working(): boolean {
    return this.#working;
  }

  /** While he is not working he finishes the move in hand, and begins no other. */
  work(working: boolean): void {
    this.#working = working;
    this.#thinkIn(THINKS_MS);
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.hands.stop();
    this.#cancelThought();
  }

  #thinkIn(delayMs: number): void {
    this.#cancelThought();
    if (this.#working)
      this.#cancelThought = this.#station.clock.after(delayMs, () => this.#think());
  }

  #think(): void {
    if (this.hands.doing !== 'nothing') return;
    const place = this.#station.place(this.#id);
    const checklist = checklistOf(place);
    const outlook = this.looksOut();
    // Not all that he waits for makes an entry here, so he looks again.
    if (checklist || !isAtRest(place.ledger)) this.#thinkIn(REPEAT_AFTER_MS);
    if (this.#takesInitiative(outlook) || (checklist && this.#givesUp(checklist, outlook))) return;
    if (checklist?.current.turn === 'you' && checklist.current.moves) this.#try(checklist);
    else this.#tried.step = '';
  }

  #enter(entry: Entry): boolean {
    return !this.#station.submit(this.#id, { type: 'entry', entry });
  }

  #takesInitiative(outlook: Outlook): boolean {
    const place = this.#station.place(this.#id);
    const row = place.ledger.passage?.row;
    const noLamp = outlook.noLamp && row !== this.#lampReportedRow;
    const entry = initiativeOf(place, { ...outlook, noLamp });
    if (entry?.type === 'begin' && entry.procedure === 'seen-without-tail-lamp')
      this.#lampReportedRow = row;
    return entry !== null && this.#enter(entry);
  }

  #givesUp({ currentId, current, droppable, procedure }: Checklist, outlook: Outlook): boolean {
    const nowMs = this.#station.nowMs();
    const mustWait = current.turn === 'timer' || procedure === 'suspend';
    if (!outlook.standstill || mustWait || currentId !== this.#stalled.stepId)
      this.#stalled = { stepId: currentId, sinceMs: nowMs };
    if (!droppable || !procedure || nowMs - this.#stalled.sinceMs < PATIENCE_MS) return false;
    this.#stalled.stepId = '';
    return this.#enter({ type: 'drop', procedure });
  }

  #try(checklist: Checklist): void {
    const { current, currentId } = checklist;
    const step = `${currentId} ${current.text}`;
    const nowMs = this.#station.nowMs();
    const tooSoonMs = this.#tried.step === step ? this.#tried.atMs + REPEAT_AFTER_MS - nowMs : 0;
    if (tooSoonMs > 0) return this.#thinkIn(tooSoonMs);
    this.#tried = { step, atMs: nowMs };
    const answers = (current.questions ?? []).map(({ name, example }) => [name, example]);
    try {
      const made = [...this.mistakes].find(([, mistake]) => mistake(checklist, this.hands));
      if (made) this.mistakes.delete(made[0]);
      else this.hands.doStep(currentId, Object.fromEntries(answers));
    } catch (error) {
      // He runs on a timer, where nobody could be told. He tries again, as he does when locked out.
      if (!(error instanceof Refused)) throw error;
    }
  }
}
