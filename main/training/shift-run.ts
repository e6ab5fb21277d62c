/** Runs a shift's trains: the neighbours offer theirs when due, and the trainee sends the rest. */
import type { ShiftTrain } from '../../preload/contract/training.ts';
import type { Way } from '../block/facts.ts';
import { nothingLeft } from './statements.ts';
import type { Neighbour } from '../practice/neighbour.ts';
import type { Practice } from '../practice/practice.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import type { Train } from '../procedures/passage.ts';
import { printedTime } from '../register/time.ts';
import type { Station, Stepped } from '../station/station.ts';
import { DueBoard } from '../timetable/due-board.ts';
import { MINUTE_MS } from '../timetable/forecast.ts';
import type { Running } from './course.ts';
import type { Found } from './slips.ts';

const LOOKS_MS = 5000;
/** A neighbour asks Line Clear this long before a train is booked to leave (BWM 3.12). */
const ASKS_BEFORE_MS = 5 * MINUTE_MS;
/** A neighbour who has been refused asks again after this. */
const ASKS_AGAIN_MS = 5 * MINUTE_MS;
/** Keeps tomorrow's train of the same number out of today's work. */
const NEVER_DUE_BEFORE_MS = 60 * MINUTE_MS;
/** A train that is ready, with its section free, is being detained after this. */
const KEPT_TOO_LONG_MS = 5 * MINUTE_MS;

/** One train's run through one section. */
export interface Leg {
  /** The id of its call in the timetable. */
  call: string;
  train: Train;
  section: string;
  way: Way;
  /** When it is booked to enter the section. */
  bookedMs: number;
  /** Its booked halt at this station. */
  haltMs: number;
  /** The leg that brings it to this station. */
  after: Leg | null;
  enteredMs: number | null;
  arrivedMs: number | null;
  offeredMs: number;
  keptMs: number;
}

/** A late train still stands for its booked halt. */
function readyMs({ bookedMs, haltMs, after }: Leg): number {
  return after ? Math.max(bookedMs, (after.arrivedMs ?? Infinity) + haltMs) : bookedMs;
}

export class ShiftRun implements Running {
  readonly script = this.#run();
  readonly #station: Station;
  readonly #practice: Practice;
  readonly #board: DueBoard;
  readonly #legs: readonly Leg[];
  readonly #note: (slip: Found) => void;
  /** Those that the trainee could ask Line Clear for now. */
  #ready: Leg[] = [];

  constructor(station: Station, practice: Practice, legs: Leg[], note: (slip: Found) => void) {
    this.#station = station;
    this.#practice = practice;
    this.#board = new DueBoard(station, () => {});
    // The trains of other shifts will not run, so the due list must not ask for them.
    for (const { id } of this.#board.trains)
      if (!legs.some(({ call }) => call === id)) this.#board.dismiss(id);
    this.#legs = legs;
    this.#note = note;
    station.stepped.add((stepped) => this.#follow(stepped));
    for (const [id, neighbour] of practice.neighbours)
      neighbour.trains().mayStart = (side) => this.#mayStart(id, side === 'here' ? 'out' : 'in');
  }

  order(): string | null {
    const due = this.#ready.map(
      (leg) =>
        `Send ${leg.train.number} ${this.#movement(leg)}, booked ${this.#time(leg.bookedMs)}`,
    );
    return due.join('. ') || null;
  }

  trains(): ShiftTrain[] {
    return this.#legs.map((leg) => ({
      number: leg.train.number,
      movement: this.#movement(leg),
      booked: this.#time(leg.bookedMs),
      actual: leg.enteredMs === null ? null : this.#time(leg.enteredMs),
      lateMinutes:
        leg.enteredMs === null ? null : Math.floor((leg.enteredMs - leg.bookedMs) / MINUTE_MS),
    }));
  }

  #time(atMs: number): string {
    return printedTime(atMs, this.#station.settings.zone);
  }

  #movement({ section, way }: Leg): string {
    return `${way === 'out' ? 'to' : 'from'} ${this.#station.section(section).neighbour.name}`;
  }

  #waiting(id: string, way: Way, number: string | null | undefined): Leg | undefined {
    return this.#legs.find(
      (leg) =>
        leg.enteredMs === null &&
        leg.section === id &&
        leg.way === way &&
        leg.train.number === number,
    );
  }

  /** A train that the timetable does not know starts whenever it is signalled. */
  #mayStart(id: string, way: Way): boolean {
    const { ledger } = this.#station.state(id);
    const leg = this.#waiting(id, way, (ledger.passage ?? ledger.enquiries[way])?.train?.number);
    return !leg || readyMs(leg) <= this.#station.clock.wallMs();
  }

  #follow({ section, noted, wallMs }: Stepped): void {
    for (const { fact, train } of noted) {
      if (fact.kind === 'train-entered') {
        const leg = this.#waiting(section.id, fact.way, train);
        if (leg) leg.enteredMs = wallMs;
      }
      if (fact.kind !== 'train-arrived' && fact.kind !== 'train-returned') continue;
      const running = this.#legs.find(
        (leg) => leg.section === section.id && leg.enteredMs !== null && leg.arrivedMs === null,
      );
      // A train that has been pushed back has its run still to make.
      if (running && fact.kind === 'train-returned') running.enteredMs = null;
      else if (running) running.arrivedMs = wallMs;
    }
  }

  #isFree(neighbour: Neighbour): boolean {
    const ends = [neighbour.home, neighbour.far];
    return (
      nothingLeft(ends, neighbour.trains()) &&
      ends.every(({ station, id }) =>
        offeredIn(station.state(id).ledger, station.section(id)).includes('despatch'),
      )
    );
  }

  /** The trainee is told when his own due list tells him, or else once it is ready. */
  #isDue(leg: Leg, nowMs: number): boolean {
    const { bookedMs, after, train } = leg;
    if (leg.way === 'in')
      return nowMs >= Math.max(bookedMs - ASKS_BEFORE_MS, leg.offeredMs + ASKS_AGAIN_MS);
    if (after?.enteredMs === null || bookedMs - nowMs > NEVER_DUE_BEFORE_MS) return false;
    if (nowMs >= readyMs(leg)) return true;
    return this.#board.trains.some((due) => due.askNow && due.train.number === train.number);
  }

  /** The earliest booked goes first, unless it has been refused or left waiting. */
  #attendTo(id: string, neighbour: Neighbour): Leg[] {
    if (!this.#isFree(neighbour)) return [];
    const nowMs = this.#station.clock.wallMs();
    const due = this.#legs.filter(
      (leg) => leg.section === id && leg.enteredMs === null && this.#isDue(leg, nowMs),
    );
    const next = due.find((leg) => leg.keptMs < KEPT_TOO_LONG_MS) ?? due[0];
    if (!next) return [];
    if (next.way === 'out') return [next];
    next.offeredMs = nowMs;
    const entry = { type: 'begin', procedure: 'despatch', train: next.train } as const;
    neighbour.station.submit(id, { type: 'entry', entry });
    return [];
  }

  #keep(leg: Leg): void {
    leg.keptMs += LOOKS_MS;
    if (leg.keptMs !== KEPT_TOO_LONG_MS) return;
    const says = `Did not ask Line Clear for ${leg.train.number} in time, with the section free`;
    this.#note({ grade: 'minor', says, para: 'BWM 3.12' });
  }

  *#run(): Generator<number, void> {
    const neighbours = [...this.#practice.neighbours];
    const over = (): boolean =>
      this.#legs.every(({ enteredMs }) => enteredMs !== null) &&
      neighbours.every(([, neighbour]) => this.#isFree(neighbour));
    while (!over()) {
      this.#ready = neighbours.flatMap(([id, neighbour]) => this.#attendTo(id, neighbour));
      for (const leg of this.#ready) this.#keep(leg);
      this.#practice.wantPace(this.#ready.length > 0 ? 'real' : 'fast');
      yield LOOKS_MS;
    }
  }
}
