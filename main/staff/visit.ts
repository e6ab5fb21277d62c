import type { Role } from '../../preload/contract/people.ts';

const LAPSE_MS = 15 * 60_000;

/** An inspector's or administrator's sign-in. It is never on disk, and it lapses when unused. */
export class Visit {
  who: { person: string; role: Role } | null = null;
  readonly #lapsed: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(lapsed: () => void) {
    this.#lapsed = lapsed;
  }

  begin(person: string, role: Role): void {
    this.who = { person, role };
    this.renew();
  }

  renew(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.end();
      this.#lapsed();
    }, LAPSE_MS);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.who = null;
  }
}
