/** An open station's timetable and due list. The list is worked out again only when it can differ. */
import type { DueTrain, TimetableSummary } from '../../preload/contract/timetable.ts';
import { dayOf } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import type { BookedCall } from './booked.ts';
import { addDays, whyOutOfDate } from './days.ts';
import { dueList, type DueList } from './due.ts';
import { changeNote } from './import.ts';
import { savedTimetable, saveTimetable, type Timetable } from './model.ts';
import { evidenceAfter, evidenceOn, type Evidence } from './movements.ts';
import { bookedAround, joinVisits, liveMovements } from './visits.ts';

/** The ids of the trains that the SM has taken off the list. */
const DISMISSED = 'timetable-dismissed';
const MOST_DISMISSED = 500;

interface Today {
  day: string;
  summary: TimetableSummary | null;
  booked: BookedCall[];
  evidence: Evidence[];
  readToSeq: number;
}

export class DueBoard {
  readonly #station: Station;
  readonly #changed: () => void;
  readonly #stopListening: () => void;
  #today: Today | null = null;
  #list: (DueList & { sinceMs: number }) | null = null;
  #cancelTimer = (): void => {};

  constructor(station: Station, changed: () => void) {
    this.#station = station;
    this.#changed = changed;
    this.#stopListening = station.written.add(() => (this.#list = null));
  }

  get summary(): TimetableSummary | null {
    return this.#day().summary;
  }

  get trains(): DueTrain[] {
    const { clock } = this.#station;
    const nowMs = clock.wallMs();
    if (this.#list && nowMs >= this.#list.sinceMs && nowMs < this.#list.untilMs) {
      return this.#list.trains;
    }
    const { trains, untilMs } = (this.#list = { ...this.#workOut(nowMs), sinceMs: nowMs });
    this.#cancelTimer();
    if (this.summary ?? trains.length > 0) {
      this.#cancelTimer = clock.after(untilMs - nowMs, () => {
        this.#list = null;
        this.#changed();
      });
    }
    return trains;
  }

  /** The entry in the register and the timetable are written together or not at all. */
  use(timetable: Timetable | null): void {
    const { register } = this.#station;
    this.#station.record(changeNote(timetable), () => saveTimetable(register, timetable));
    this.#today = null;
  }

  dismiss(id: string): void {
    if (!this.trains.some((train) => train.id === id)) {
      throw new Refused('not-due', 'That train is no longer on the due list.');
    }
    const ids = [...this.#dismissed(), id].slice(-MOST_DISMISSED);
    this.#station.register.saveDocument(DISMISSED, ids);
    this.#list = null;
  }

  close(): void {
    this.#stopListening();
    this.#cancelTimer();
  }

  #dismissed(): string[] {
    return this.#station.register.document<string[]>(DISMISSED) ?? [];
  }

  #day(): Today {
    const { clock, settings, register } = this.#station;
    const day = dayOf(clock.wallMs(), settings.zone);
    if (this.#today?.day === day) return this.#today;
    const timetable = savedTimetable(register);
    return (this.#today = {
      day,
      summary: timetable && {
        source: timetable.source,
        calls: timetable.calls.length,
        outOfDate: whyOutOfDate(timetable, day),
      },
      booked: bookedAround(timetable, this.#station, day),
      evidence: evidenceOn(register, addDays(day, -1), day),
      readToSeq: register.head().seq,
    });
  }

  #workOut(nowMs: number): DueList {
    const station = this.#station;
    const today = this.#day();
    today.evidence.push(...evidenceAfter(station.register, today.readToSeq));
    today.readToSeq = station.register.head().seq;
    const dismissed = new Set(this.#dismissed());
    const visits = joinVisits(today.booked, liveMovements(station, today.evidence));
    return dueList(
      visits.filter((visit) => !dismissed.has(visit.id)),
      station,
      nowMs,
    );
  }
}
