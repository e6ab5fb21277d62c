/** Finds which bit of a board's report moves when a contact is worked. */
import type { Clock } from '../main/station/clock.ts';
import { Debouncer } from './debounce.ts';
import { fitOf, isSet, LONGEST_REPORT, type Bit, type Profile } from './profile.ts';

export const LISTENS_MS = 1500;
/** A bit must move and come back this often, which an axis that drifts will hardly do. */
export const WORKINGS = 2;
const SETTLE_MS = 40;
/** The report descriptor cannot be read, but IDs are small, and a byte of contacts seldom rests so. */
const HIGHEST_LIKELY_ID = 7;

const placeOf = (index: number): Omit<Bit, 'inverted'> => ({ byte: index >> 3, bit: index & 7 });
const indexOf = ({ byte, bit }: Bit): number => byte * 8 + bit;

export interface Worked extends Omit<Bit, 'inverted'> {
  setAtRest: boolean;
}

export class Learner {
  /** `silent` until the first report: many boards send one only when something moves. */
  stage: 'silent' | 'ready' | 'listening' | 'learning' = 'silent';
  shape: Profile['report'] = { id: null, bytes: 0 };
  /** Bytes that moved while nothing was touched: axes and counters. */
  readonly jittering = new Set<number>();

  readonly #clock: Clock;
  readonly #changed: () => void;
  readonly #worked: (bit: Worked) => void;
  readonly #workings = new Map<number, number>();
  /** Bytes in which several bits moved at once, as an axis's do. */
  readonly #swept = new Set<number>();
  #rest: Uint8Array = new Uint8Array();
  #moved: ReadonlySet<number> = new Set();
  #known = new Set<number>();
  #debouncer: Debouncer<number> | null = null;
  #cancelListening = (): void => {};

  constructor(clock: Clock, changed: () => void, worked: (bit: Worked) => void) {
    this.#clock = clock;
    this.#changed = changed;
    this.#worked = worked;
  }

  /** How often the likeliest bit has been worked since `expect`. */
  get workings(): number {
    return Math.max(0, ...this.#workings.values());
  }

  /** Takes the latest report as the board at rest, and listens for what moves by itself. */
  listen(): void {
    const [first = 0] = this.#rest;
    const numbered = first >= 1 && first <= HIGHEST_LIKELY_ID && this.#rest.length > 1;
    this.shape = { id: numbered ? first : null, bytes: this.#rest.length };
    this.stage = 'listening';
    this.#cancelListening = this.#clock.after(LISTENS_MS, () => {
      this.stage = 'learning';
      this.#debouncer = new Debouncer<number>(this.#clock, SETTLE_MS, [], (moved) =>
        this.#watch(moved),
      );
      this.#changed();
    });
  }

  /** Starts afresh on the next contact. Bits that are `known` are left out of the search. */
  expect(known: readonly Bit[]): void {
    this.#known = new Set(known.map(indexOf));
    this.#workings.clear();
    this.#swept.clear();
  }

  take(report: Uint8Array): void {
    if (this.stage === 'silent' || this.stage === 'ready') return this.#takeRest(report);
    if (fitOf(this.shape, report) !== 'fits') return;
    const moved = new Set<number>();
    for (const [byte, value] of report.entries()) {
      const difference = value ^ (this.#rest[byte] ?? 0);
      if (difference !== 0 && this.stage === 'listening') this.jittering.add(byte);
      if (this.jittering.has(byte)) continue;
      for (let bit = 0; bit < 8; bit += 1) if (difference & (1 << bit)) moved.add(byte * 8 + bit);
    }
    this.#debouncer?.sample(moved);
  }

  stop(): void {
    this.#cancelListening();
    this.#debouncer?.stop();
  }

  #takeRest(report: Uint8Array): void {
    if (report.length === 0 || report.length > LONGEST_REPORT) return;
    this.#rest = report;
    if (this.stage === 'ready') return;
    this.stage = 'ready';
    this.#changed();
  }

  #watch(moved: ReadonlySet<number>): void {
    const unknown = [...moved].filter((index) => !this.#known.has(index));
    const bytes = unknown.map((index) => placeOf(index).byte);
    const returned = [...this.#moved].filter((index) => !moved.has(index));
    this.#moved = moved;
    for (const [at, byte] of bytes.entries()) if (bytes.indexOf(byte) < at) this.#swept.add(byte);
    if (returned.length === 0) return;
    for (const index of returned) {
      const place = placeOf(index);
      if (this.#known.has(index) || this.#swept.has(place.byte)) {
        this.#workings.delete(index);
        continue;
      }
      const workings = (this.#workings.get(index) ?? 0) + 1;
      this.#workings.set(index, workings);
      if (workings < WORKINGS) continue;
      this.#worked({ ...place, setAtRest: isSet(this.#rest, place) });
      break;
    }
    // A slip of the finger onto two buttons must not bar their byte for good.
    if (unknown.length === 0) this.#swept.clear();
    this.#changed();
  }
}
