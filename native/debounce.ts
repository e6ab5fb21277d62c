import type { Clock } from '../main/station/clock.ts';

/** Passes on a set of closed contacts, taking each change once it has lasted `settleMs`. */
export class Debouncer<Name> {
  readonly #clock: Clock;
  readonly #settleMs: number;
  readonly #changed: (closed: ReadonlySet<Name>) => void;
  /** When each contact that differs from `#closed` began to. */
  readonly #movedMs = new Map<Name, number>();
  #closed: Set<Name>;
  #cancel = (): void => {};

  constructor(
    clock: Clock,
    settleMs: number,
    closed: Iterable<Name>,
    changed: (closed: ReadonlySet<Name>) => void,
  ) {
    this.#clock = clock;
    this.#settleMs = settleMs;
    this.#closed = new Set(closed);
    this.#changed = changed;
  }

  sample(raw: ReadonlySet<Name>): void {
    this.#settle();
    for (const name of new Set([...raw, ...this.#closed, ...this.#movedMs.keys()])) {
      if (raw.has(name) === this.#closed.has(name)) this.#movedMs.delete(name);
      else if (!this.#movedMs.has(name)) this.#movedMs.set(name, this.#clock.monoMs());
    }
    this.#wait();
  }

  stop(): void {
    this.#movedMs.clear();
    this.#cancel();
  }

  #settle(): void {
    const byMs = this.#clock.monoMs() - this.#settleMs;
    const settled = [...this.#movedMs].filter(([, atMs]) => atMs <= byMs);
    if (settled.length === 0) return;
    this.#closed = new Set(this.#closed);
    for (const [name] of settled) {
      this.#movedMs.delete(name);
      if (!this.#closed.delete(name)) this.#closed.add(name);
    }
    this.#changed(this.#closed);
  }

  #wait(): void {
    this.#cancel();
    if (this.#movedMs.size === 0) return;
    const inMs = Math.min(...this.#movedMs.values()) + this.#settleMs - this.#clock.monoMs();
    this.#cancel = this.#clock.after(Math.max(1, inMs), () => {
      this.#settle();
      this.#wait();
    });
  }
}
