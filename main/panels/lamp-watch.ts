/** Makes sense of the real instrument's lamps, which flash, overlap, and may be lit only briefly. */
import { Debouncer } from '../../native/debounce.ts';
import type { Contact } from '../../native/profile.ts';
import type { Clock } from '../station/clock.ts';

/** Shorter than a beat, since some lamps light only while the bell button is down. */
const SETTLE_MS = 60;
/** Longer than the dark half of a flash. */
export const DARK_MS = 1500;
/** Relays overlap for a moment, so a clash must be seen at this many glances. */
const MOST_CLASHES = 3;
const GLANCE_MS = 400;
export const TRUSTED_AFTER_MS = 3000;

export const POSITION_LAMPS = ['lamp:closed', 'lamp:tgt', 'lamp:tcf'] as const;

export type Clash = readonly [Contact, Contact];

const NEVER_TOGETHER: readonly Clash[] = [
  ['lamp:closed', 'lamp:tgt'],
  ['lamp:closed', 'lamp:tcf'],
  ['lamp:tgt', 'lamp:tcf'],
  ['lamp:lss-off', 'lamp:closed'],
  ['lamp:lss-off', 'lamp:tcf'],
  ['lamp:lss-off', 'lamp:tol'],
  ['lamp:lss-off', 'lamp:free'],
  ['lamp:free', 'lamp:closed'],
  ['lamp:free', 'lamp:tcf'],
];

export interface LampEvents {
  /** Not told again for each flash, nor each time that a button lights the same position. */
  lit(lamp: Contact): void;
  dark(lamp: Contact): void;
  /** Null when the lamps can be believed again. */
  clash(clash: Clash | null): void;
}

const isPosition = (lamp: Contact): boolean => POSITION_LAMPS.some((each) => each === lamp);

export class LampWatch {
  /** While one stands, no lamp is believed. */
  clash: Clash | null = null;

  readonly #clock: Clock;
  readonly #lamps: readonly Contact[];
  readonly #events: LampEvents;
  readonly #debouncer: Debouncer<Contact>;
  readonly #timers = new Map<string, () => void>();
  readonly #believed = new Set<Contact>();
  #lit: ReadonlySet<Contact> = new Set();
  #clashes = 0;

  /** Lamps that light together are told in the order of `lamps`. */
  constructor(clock: Clock, lamps: readonly Contact[], events: LampEvents) {
    this.#clock = clock;
    this.#lamps = lamps;
    this.#events = events;
    this.#debouncer = new Debouncer<Contact>(clock, SETTLE_MS, [], (lit) => {
      this.#lit = lit;
      this.#glance();
    });
  }

  sample(closed: ReadonlySet<Contact>): void {
    this.#debouncer.sample(new Set(this.#lamps.filter((lamp) => closed.has(lamp))));
  }

  stop(): void {
    this.#debouncer.stop();
    for (const name of this.#timers.keys()) this.#cancel(name);
  }

  /** A timer that is already running runs on. */
  #start(name: string, delayMs: number, run: () => void): void {
    if (this.#timers.has(name)) return;
    const fire = (): void => {
      this.#timers.delete(name);
      run();
    };
    this.#timers.set(name, this.#clock.after(delayMs, fire));
  }

  #cancel(name: string): void {
    this.#timers.get(name)?.();
    this.#timers.delete(name);
  }

  #glance(): void {
    const clash = NEVER_TOGETHER.find((pair) => pair.every((lamp) => this.#lit.has(lamp)));
    if (clash) return this.#doubt(clash);
    // Darkness proves nothing: the lamps may only be waiting for a button.
    if (this.#clashes > 0 && [...this.#lit].some(isPosition)) {
      this.#start('trust', TRUSTED_AFTER_MS, () => this.#trust());
    }
    if (!this.clash) for (const lamp of this.#lamps) this.#follow(lamp);
  }

  #doubt(clash: Clash): void {
    this.#cancel('trust');
    if (this.clash) return;
    this.#clashes += 1;
    if (this.#clashes < MOST_CLASHES) return this.#start('glance', GLANCE_MS, () => this.#glance());
    this.#events.clash((this.clash = clash));
  }

  #trust(): void {
    this.#clashes = 0;
    if (!this.clash) return;
    this.#events.clash((this.clash = null));
    this.#glance();
  }

  #follow(lamp: Contact): void {
    if (this.#lit.has(lamp)) {
      this.#cancel(lamp);
      if (this.#believed.has(lamp)) return;
      if (isPosition(lamp)) for (const each of POSITION_LAMPS) this.#believed.delete(each);
      this.#believed.add(lamp);
      this.#events.lit(lamp);
    } else if (this.#believed.has(lamp) && !isPosition(lamp)) {
      this.#start(lamp, DARK_MS, () => {
        this.#believed.delete(lamp);
        this.#events.dark(lamp);
      });
    }
  }
}
