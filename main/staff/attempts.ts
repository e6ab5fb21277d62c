/** Limits the guessing of PINs and recovery codes. */
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { ifWritable } from './if-writable.ts';
import { matches, type Hashed } from './secrets.ts';

const WRONG = 'wrong-attempts';
const FREE_ATTEMPTS = 5;
const FIRST_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 15 * 60_000;

export interface Secret {
  /** What its attempts are counted under. */
  id: string;
  /** Such as "PIN of R. Rao". */
  name: string;
  kept: Hashed;
}

function waitMsAfter(wrong: number): number {
  if (wrong < FREE_ATTEMPTS) return 0;
  return Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (wrong - FREE_ATTEMPTS));
}

function inWords(waitMs: number): string {
  return waitMs > 90_000 ? `${Math.ceil(waitMs / 60_000)} min` : `${Math.ceil(waitMs / 1000)} s`;
}

/** The count is on disk and the wait runs on the monotonic clock, so a restart begins it afresh. */
export class Attempts {
  readonly #station: Station;
  readonly #wrong: Map<string, number>;
  readonly #lastMs = new Map<string, number>();
  readonly #openedMs: number;

  constructor(station: Station) {
    this.#station = station;
    this.#wrong = new Map(station.register.document<[string, number][]>(WRONG));
    this.#openedMs = station.clock.monoMs();
  }

  /** Throws unless `given` is the secret. */
  async prove({ id, name, kept }: Secret, given: string): Promise<void> {
    const nowMs = this.#station.clock.monoMs();
    const before = this.#wrong.get(id) ?? 0;
    const leftMs = (this.#lastMs.get(id) ?? this.#openedMs) + waitMsAfter(before) - nowMs;
    if (leftMs > 0) {
      throw new Refused('too-many-attempts', `The ${name} is barred: wait ${inWords(leftMs)}.`);
    }
    // Counted before it is tried, so that neither a flood nor a power cut gets a free guess.
    const wrong = before + 1;
    this.#wrong.set(id, wrong);
    this.#lastMs.set(id, nowMs);
    this.#save();
    if (await matches(given, kept)) return this.forgive(id);

    const waitMs = waitMsAfter(wrong);
    if (waitMs === 0) {
      const left = FREE_ATTEMPTS - wrong;
      throw new Refused('wrong-pin', `That is not the ${name}. Tries left before a wait: ${left}.`);
    }
    const text = `The ${name} was given wrongly ${wrong} times, and is barred for ${inWords(waitMs)}`;
    ifWritable(() => this.#station.record({ kind: 'staff', text }));
    throw new Refused('wrong-pin', `${text}.`);
  }

  forgive(id: string): void {
    if (this.#wrong.delete(id)) this.#save();
  }

  #save(): void {
    ifWritable(() => this.#station.register.saveDocument(WRONG, [...this.#wrong]));
  }
}
