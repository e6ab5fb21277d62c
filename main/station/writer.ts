/** Writes to the register, and holds in memory whatever must stand although the disk has failed. */
import { officeDraftOf, type Draft, type Stamp } from '../register/entry.ts';
import type { Register } from '../register/register.ts';
import { messageOf, Refused } from './refused.ts';

/** Entries kept in memory while the disk fails. Past this, the newest are lost. */
const MOST_HELD = 10_000;

export class Writer {
  /** Why the last write failed, until one succeeds. */
  failure: string | null = null;

  readonly #register: Register;
  readonly #stamp: () => Stamp;
  readonly #heldSaves = new Map<string, () => void>();
  #held: Draft[] = [];

  constructor(register: Register, stamp: () => Stamp) {
    this.#register = register;
    this.#stamp = stamp;
  }

  /** One transaction, of all that is held and then this. Returns whether it is on disk. */
  commit(drafts: readonly Draft[], also?: () => void): boolean {
    try {
      this.#register.transaction(() => {
        this.#register.append(this.#held);
        for (const save of this.#heldSaves.values()) save();
        this.#register.append(drafts);
        also?.();
      });
    } catch (error) {
      if (error instanceof Refused) throw error;
      this.#fail(messageOf(error));
      return false;
    }
    if (this.#held.length > 0) this.#held = [];
    this.#heldSaves.clear();
    this.failure = null;
    return true;
  }

  /** To be written with the next commit that succeeds. */
  hold(drafts: readonly Draft[]): void {
    this.#held.push(...drafts.slice(0, MOST_HELD - this.#held.length));
  }

  /** Only a section's latest state is worth saving. */
  holdSave(section: string, save: () => void): void {
    this.#heldSaves.set(section, save);
  }

  #fail(why: string): void {
    if (this.failure === null) {
      const text = `The register could not be written (${why})`;
      this.hold([officeDraftOf({ kind: 'write-failure', ink: 'red', text }, this.#stamp())]);
    }
    this.failure = why;
  }
}
