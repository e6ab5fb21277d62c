import { checklistOf } from '../procedures/checklists/checklist.ts';
import type { Section } from '../procedures/section.ts';
import type { Register } from '../register/register.ts';
import { SYSTEM_CLOCK, type Clock } from '../station/clock.ts';
import type { Hands } from '../station/hands.ts';
import type { Station } from '../station/station.ts';
import { Neighbour } from './neighbour.ts';
import { PracticeClock } from './practice-clock.ts';
import { SAMPLE_SM } from './sample-station.ts';

const USUAL_SPEED = 20;

export interface PracticeOptions {
  /** What drives practice time. */
  realClock?: Clock;
  /** Where practice time starts, if not now. It never goes back past the last entry. */
  startMs?: number;
  /** How each neighbour's end differs from a mirror of this one, by section. */
  farEnds?: Record<string, Partial<Section>>;
  /** The neighbours and trains do nothing until an exercise sets them going. */
  scripted?: boolean;
}

/**
 * `real` holds time to its true pace, and `rush` to the chosen speed.
 * `fast` is the chosen speed unless it is the SM's turn or a bell is being beaten.
 */
export type Pace = 'real' | 'fast' | 'rush';

/** A station's simulated surroundings: its neighbours, their trains, and time. */
export class Practice {
  readonly clock: PracticeClock;
  readonly neighbours = new Map<string, Neighbour>();
  /** The SM is being tested, so nothing may tell him his next step. */
  testing = false;

  readonly #options: PracticeOptions;
  #speed = USUAL_SPEED;
  #wanted: Pace | null = null;
  #pace = (): void => {};

  constructor(register: Register, options: PracticeOptions) {
    const real = options.realClock ?? SYSTEM_CLOCK;
    const startMs = Math.max(options.startMs ?? real.wallMs(), register.lastSaved()?.wallMs ?? 0);
    this.clock = new PracticeClock(real, startMs);
    this.#options = options;
  }

  /** As chosen. The clock keeps to it only while the SM has nothing to do but wait. */
  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    this.#speed = speed;
    this.#pace();
  }

  /** With none, time runs fast only while a checklist is waiting for somebody else. */
  wantPace(pace: Pace | null): void {
    this.#wanted = pace;
    this.#pace();
  }

  begin(station: Station, hands: ReadonlyMap<string, Hands>, folder: string): void {
    station.onDuty = SAMPLE_SM;
    this.#pace = () => this.clock.setSpeed(this.#hurries(station, hands) ? this.#speed : 1);
    for (const section of station.settings.sections) {
      const neighbour = new Neighbour(
        station,
        section,
        folder,
        this.#options.farEnds?.[section.id],
      );
      this.neighbours.set(section.id, neighbour);
      if (this.#options.scripted) neighbour.robot.work(false);
      else neighbour.workUnscripted();
      neighbour.robot.hands.changed.add(this.#pace);
      hands.get(section.id)?.changed.add(this.#pace);
    }
    station.stepped.add(this.#pace);
    this.#pace();
  }

  close(): void {
    this.#pace = () => {};
    for (const neighbour of this.neighbours.values()) neighbour.close();
    this.clock.stop();
  }

  /** Beats are heard at their true pace, and the SM is never rushed through his own turn. */
  #hurries(station: Station, hands: ReadonlyMap<string, Hands>): boolean {
    const paces = [...this.neighbours].map(([id, { robot }]) => {
      const own = hands.get(id)?.doing;
      if (own === 'beating' || robot.hands.doing === 'beating') return 'real';
      if (own === 'waiting') return 'fast';
      const { beats, end } = station.state(id);
      if (beats.groups.length > 0 || end.down.length > 0) return 'real';
      const turn = checklistOf(station.place(id))?.current.turn;
      if (turn === 'you') return 'real';
      return turn || robot.hands.doing === 'waiting' ? 'fast' : 'idle';
    });
    const all = [...paces, this.#wanted];
    return all.includes('rush') || (all.includes('fast') && !all.includes('real'));
  }
}
