import type { OfficeNote } from '../register/entry.ts';
import { dayOf, exactTime } from '../register/time.ts';
import type { Clock } from './clock.ts';

/** Less than this is a time service at its ordinary work. */
const LEAST_JUMP_MS = 5000;
/** A reading that was interrupted for longer than this proves nothing. */
const SLOWEST_READING_MS = 500;

/** Notices the wall clock moving apart from the one that cannot jump. */
export class ClockWatch {
  readonly #clock: Clock;
  readonly #zone: string;
  #aheadMs: number | null = null;

  /** A clock that reads earlier than the last write went back while the console was off. */
  constructor(clock: Clock, zone: string, lastWallMs: number | null) {
    this.#clock = clock;
    this.#zone = zone;
    if (lastWallMs !== null && lastWallMs > clock.wallMs()) {
      this.#aheadMs = lastWallMs - clock.monoMs();
    }
  }

  /** The entry for any jump since it was last asked. */
  jump(): OfficeNote | null {
    const monoMs = this.#clock.monoMs();
    const wallMs = this.#clock.wallMs();
    if (this.#clock.monoMs() - monoMs > SLOWEST_READING_MS) return null;
    const byMs = Math.round(wallMs - monoMs - (this.#aheadMs ?? wallMs - monoMs));
    this.#aheadMs = wallMs - monoMs;
    if (Math.abs(byMs) < LEAST_JUMP_MS) return null;
    const read = (atMs: number): string =>
      `${dayOf(atMs, this.#zone)} ${exactTime(atMs, this.#zone)}`;
    const way = byMs > 0 ? 'forward' : 'back';
    return {
      kind: 'clock-jump',
      ink: 'red',
      text: `The PC's clock jumped ${way}, from ${read(wallMs - byMs)} to ${read(wallMs)}`,
      detail: { byMs },
    };
  }
}
