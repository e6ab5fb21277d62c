/** A station's PC: the product's own station on a real SQLite file, which can lose power. */
import { SectionLink } from '../../main/link/section-link.ts';
import type { StationSettings } from '../../main/procedures/section.ts';
import { Register } from '../../main/register/register.ts';
import type { Clock } from '../../main/station/clock.ts';
import { Listeners } from '../../main/station/listeners.ts';
import { Station } from '../../main/station/station.ts';
import type { World } from './world.ts';

const HOUR_MS = 3_600_000;

export interface Running {
  station: Station;
  links: Map<string, SectionLink>;
}

export class Pc {
  readonly settings;
  readonly folder;
  /** Null as the power goes. */
  readonly switched = new Listeners<Running | null>();
  running: Running | null = null;
  readonly #world;
  #wallErrorMs = 0;

  constructor(world: World, settings: StationSettings, folder: string) {
    this.#world = world;
    this.settings = settings;
    this.folder = folder;
    world.nowAndThen(3600, () => this.cutPower());
    world.nowAndThen(1800, () => {
      this.#wallErrorMs = world.dice.between(-30 * HOUR_MS, 30 * HOUR_MS);
      world.count('clock jumps');
    });
  }

  start() {
    const register = new Register(this.folder);
    // A power cut here stops the program and not the disk, so waiting for the disk proves nothing.
    register.db.pragma('synchronous = OFF');
    register.db.pragma('locking_mode = EXCLUSIVE');
    const station = new Station({ settings: this.settings, register, clock: this.#newClock() });
    station.onDuty = `SM ${this.settings.code}`;
    station.nextPn = ({ id }) => {
      const pn = this.#world.dice.between(10, 98);
      return String(String(pn) === station.state(id).ledger.lastPnGiven ? 99 : pn);
    };
    const links = new Map(
      this.settings.sections.map(({ id }) => [id, new SectionLink(station, id)]),
    );
    this.running = { station, links };
    this.switched.emit(this.running);
  }

  stop() {
    const station = this.running?.station;
    this.running = null;
    station?.close();
    station?.register.close();
  }

  cutPower() {
    if (!this.running) return;
    this.stop();
    this.switched.emit(null);
    this.#world.count('restarts');
    this.#world.later(500, 40_000, () => this.start());
  }

  /** It counts from boot, and its timers die with the program. */
  #newClock(): Clock {
    const { clock } = this.#world;
    const bootMs = clock.monoMs();
    const self: Clock = {
      monoMs: () => clock.monoMs() - bootMs,
      wallMs: () => clock.wallMs() + this.#wallErrorMs,
      after: (delayMs, run) =>
        clock.after(delayMs, () => this.running?.station.clock === self && run()),
    };
    return self;
  }
}
