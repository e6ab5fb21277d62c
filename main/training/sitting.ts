import {
  MOST_MINOR_SLIPS,
  type Debrief,
  type Mode,
  type SittingView,
  type Slip,
} from '../../preload/contract/training.ts';
import type { Desk } from '../console/desk.ts';
import type { Practice } from '../practice/practice.ts';
import { checklistOf } from '../procedures/checklists/checklist.ts';
import { dayOf, exactTime } from '../register/time.ts';
import { Listeners } from '../station/listeners.ts';
import type { Course, Running } from './course.ts';
import { Examiner } from './examiner.ts';

export interface Candidate {
  trainee: string;
  mode: Mode;
}

let begun = 0;

function without(slips: readonly Slip[], excused: readonly Slip[]): Slip[] {
  const left = excused.map(({ says }) => says);
  return slips.filter(({ says }) => !left.includes(says) || !left.splice(left.indexOf(says), 1));
}

/** One trainee's attempt at one course, on a desk that was opened for it. */
export class Sitting {
  readonly course: Course;
  readonly candidate: Candidate;
  /** The order has changed, or the debrief is ready. */
  readonly changed = new Listeners<void>();
  debrief: Debrief | null = null;

  readonly #number = (begun += 1);
  readonly #desk: Desk;
  readonly #practice: Practice;
  readonly #examiner: Examiner;
  readonly #running: Running;
  readonly #faults: Debrief['faults'] = [];
  #cancelWait = (): void => {};

  constructor(course: Course, candidate: Candidate, desk: Desk) {
    this.course = course;
    this.candidate = candidate;
    this.#desk = desk;
    this.#practice = desk.practice as Practice;
    this.#practice.testing = candidate.mode === 'test';
    desk.station.onDuty = candidate.trainee;
    this.#examiner = new Examiner(
      desk.station,
      (id) => !!this.#practice.neighbours.get(id)?.lampMissingAt('here'),
    );
    this.#running = course.begin(this.#practice, (slip) => this.#examiner.note(slip));
    this.#goOn();
  }

  view(): SittingView {
    const { title, brief } = this.course;
    const order = this.debrief ? null : this.#running.order();
    return {
      number: this.#number,
      title,
      brief,
      mode: this.candidate.mode,
      order,
      debrief: this.debrief,
    };
  }

  noteFault(says: string): void {
    const { clock, settings } = this.#desk.station;
    this.#faults.push({ time: exactTime(clock.wallMs(), settings.zone), says });
  }

  /** Ends it where it stands. */
  finish(): void {
    if (this.debrief) return;
    this.#noteUnfinished();
    this.#end();
  }

  stop(): void {
    this.#cancelWait();
    this.#examiner.stop();
  }

  #goOn(): void {
    const order = this.#running.order();
    const next = this.#running.script.next();
    if (next.done) return this.#end();
    this.#cancelWait = this.#practice.clock.after(next.value, () => this.#goOn());
    if (order !== this.#running.order()) this.changed.emit();
  }

  #noteUnfinished(): void {
    const { station } = this.#desk;
    const steps = station.settings.sections.map(({ id }) => checklistOf(station.place(id)));
    const step = steps.find((checklist) => checklist !== null)?.current;
    const says = step ? `Ended early, at: ${step.text}` : 'Ended early';
    this.#examiner.note({ grade: 'serious', says, para: step?.para ?? null });
  }

  #end(): void {
    for (const found of this.#running.shortfalls?.() ?? []) this.#examiner.note(found);
    this.stop();
    this.#practice.testing = false;
    this.#practice.wantPace('real');
    const slips = without(this.#examiner.slips, this.course.excused);
    const { zone } = this.#desk.station.settings;
    const nowMs = Date.now();
    this.debrief = {
      id: String(nowMs),
      title: this.course.title,
      setting: this.course.setting,
      trainee: this.candidate.trainee,
      mode: this.candidate.mode,
      takenAt: `${dayOf(nowMs, zone)} ${exactTime(nowMs, zone).slice(0, 5)}`,
      passed: slips.every(({ grade }) => grade === 'minor') && slips.length <= MOST_MINOR_SLIPS,
      slips,
      faults: this.#faults,
      trains: this.#running.trains?.() ?? [],
    };
    this.changed.emit();
  }
}
