/** The two stations that a drill works, on a simulated clock. */
import path from 'node:path';
import type { Make, Siding } from '../../block/controls.ts';
import { MemoryLink } from '../../link/memory-link.ts';
import type { StationSettings } from '../../procedures/section.ts';
import { Register } from '../../register/register.ts';
import { ManualClock } from '../../station/clock.ts';
import type { SectionInput, SectionState } from '../../station/section-state.ts';
import { saveSettings, USUAL_SECTION, USUAL_STATION } from '../../station/settings.ts';
import { Station } from '../../station/station.ts';
import type { Lesson } from '../../training/statements.ts';
import { SAMPLE_SM } from '../sample-station.ts';

export type Name = 'X' | 'Y';
export const other = (name: Name): Name => (name === 'X' ? 'Y' : 'X');
export const SECTION_ID = 'a';

export interface SetUp {
  make: Make | null;
  startMs: number;
  runningTimeS: number;
  cancelTimerS: number;
  sidings: Partial<Record<Name, Siding>>;
  controlled: boolean;
  lesson?: Lesson;
}

export function settingsOf(name: Name, setUp: SetUp, make: Make): StationSettings {
  const section = {
    ...USUAL_SECTION,
    id: SECTION_ID,
    neighbour: { name: `Station ${other(name)}`, code: other(name) },
    direction: name === 'X' ? 'up' : 'down',
    wayOfWorking: 'practice',
    make,
    siding: setUp.sidings[name] ?? null,
    controlled: setUp.controlled,
    runningTimeS: { passenger: setUp.runningTimeS, goods: setUp.runningTimeS },
    cancelTimerS: setUp.cancelTimerS,
  } as const;
  return { ...USUAL_STATION, name: `Station ${name}`, code: name, sections: [section] };
}

export class World {
  readonly clock: ManualClock;
  readonly stations: Record<Name, Station>;
  /** Why the last action was refused. */
  refusal: string | null = null;
  #link: MemoryLink;
  readonly #folder: string;

  constructor(setUp: SetUp, make: Make, folder: string) {
    this.clock = new ManualClock(setUp.startMs);
    this.#folder = folder;
    this.stations = {
      X: this.#open(settingsOf('X', setUp, make)),
      Y: this.#open(settingsOf('Y', setUp, make)),
    };
    this.#link = this.#join();
    this.#link.connect();
  }

  state(name: Name): SectionState {
    return this.stations[name].state(SECTION_ID);
  }

  /** Whether it went through. */
  submit(name: Name, input: SectionInput): boolean {
    const refusal = this.stations[name].submit(SECTION_ID, input);
    this.refusal ??= refusal?.says ?? null;
    return !refusal;
  }

  setLink(up: boolean): void {
    if (up) this.#link.connect();
    else this.#link.cut();
  }

  restart(name: Name): void {
    const { up } = this.#link;
    this.#link.close();
    this.#shut(name);
    this.stations[other(name)].submit(SECTION_ID, { type: 'line-down' });
    this.stations[name] = this.#open(this.stations[name].settings);
    this.#link = this.#join();
    if (up) this.#link.connect();
  }

  close(): void {
    this.#shut('X');
    this.#shut('Y');
  }

  #open(settings: StationSettings): Station {
    const register = new Register(path.join(this.#folder, settings.code));
    saveSettings(register, settings);
    const station = new Station({ settings, register, clock: this.clock });
    station.onDuty = SAMPLE_SM;
    return station;
  }

  #shut(name: Name): void {
    this.stations[name].close();
    this.stations[name].register.close();
  }

  #join(): MemoryLink {
    const { X, Y } = this.stations;
    return new MemoryLink({ station: X, id: SECTION_ID }, { station: Y, id: SECTION_ID });
  }
}
