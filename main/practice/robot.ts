import { REPEAT_AFTER_MS } from '../procedures/bell-exchange.ts';
import { checklistOf } from '../procedures/checklists/checklist.ts';
import { Hands } from '../station/hands.ts';
import type { Station } from '../station/station.ts';

const THINKS_MS = 800;

/** A simulated SM. He does his own checklist's step whenever it is his turn, and knows no more. */
export class Robot {
  readonly hands: Hands;
  readonly #station: Station;
  readonly #id: string;
  readonly #stops: (() => void)[];
  #cancelThought: (() => void) | null = null;
  #tried = { stepId: '', text: '', atMs: 0 };

  constructor(station: Station, sectionId: string) {
    this.#station = station;
    this.#id = sectionId;
    this.hands = new Hands(station, sectionId);
    this.#stops = [
      station.stepped.add(({ section, noted, stroke }) => {
        if (section.id !== sectionId) return;
        if (noted.some(({ fact }) => fact.kind === 'signal' && fact.way === 'in'))
          this.#tried.stepId = '';
        // He lets the other station finish its beats before he does anything.
        if (stroke) this.#thinkIn(section.bell.endMs + THINKS_MS);
        else if (noted.length > 0) this.#thinkIn(THINKS_MS);
      }),
      this.hands.changed.add(() => this.#thinkIn(THINKS_MS)),
    ];
    this.#thinkIn(THINKS_MS);
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.hands.stop();
    this.#cancelThought?.();
  }

  #thinkIn(delayMs: number): void {
    this.#cancelThought?.();
    this.#cancelThought = this.#station.clock.after(delayMs, () => this.#think());
  }

  #think(): void {
    const checklist = checklistOf(this.#station.place(this.#id));
    const step = checklist?.current;
    if (this.hands.doing !== 'nothing' || !checklist || step?.turn !== 'you' || !step.moves) {
      if (this.hands.doing === 'nothing') this.#tried.stepId = '';
      return;
    }
    const nowMs = this.#station.nowMs();
    const sameAgain = this.#tried.stepId === checklist.currentId && this.#tried.text === step.text;
    const tooSoonMs = sameAgain ? this.#tried.atMs + REPEAT_AFTER_MS - nowMs : 0;
    if (tooSoonMs > 0) return this.#thinkIn(tooSoonMs);
    this.#tried = { stepId: checklist.currentId, text: step.text, atMs: nowMs };
    const answers = Object.fromEntries(
      (step.questions ?? []).map(({ name, example }) => [name, example]),
    );
    this.hands.doStep(checklist.currentId, answers);
  }
}
