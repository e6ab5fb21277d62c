import { ManualClock, type Clock } from '../station/clock.ts';

/** Simulated time, driven by a real clock at any speed. Each timer runs at exactly its own time. */
export class PracticeClock implements Clock {
  readonly #real: Clock;
  readonly #manual: ManualClock;
  #speed = 1;
  #readAtMs: number;
  #running = false;
  #stopped = false;
  #cancelWake = (): void => {};

  constructor(real: Clock, wallMs: number) {
    this.#real = real;
    this.#manual = new ManualClock(wallMs);
    this.#readAtMs = real.monoMs();
  }

  get speed(): number {
    return this.#speed;
  }

  setSpeed(speed: number): void {
    if (speed === this.#speed) return;
    this.#catchUp();
    this.#speed = speed;
    this.#sleep();
  }

  monoMs(): number {
    this.#catchUp();
    return this.#manual.monoMs();
  }

  wallMs(): number {
    this.#catchUp();
    return this.#manual.wallMs();
  }

  after(delayMs: number, run: () => void): () => void {
    this.#catchUp();
    const cancel = this.#manual.after(delayMs, run);
    this.#sleep();
    return cancel;
  }

  stop(): void {
    this.#cancelWake();
    this.#stopped = true;
  }

  #untilNextMs(): number {
    return (this.#manual.nextDueMs() ?? Infinity) - this.#manual.monoMs();
  }

  /** Reading the clock must not run a timer, so time waits just short of the next one. */
  #catchUp(): void {
    if (this.#running || this.#stopped) return;
    const realMs = this.#real.monoMs();
    const byMs = Math.min((realMs - this.#readAtMs) * this.#speed, this.#untilNextMs() - 0.001);
    this.#readAtMs = realMs;
    if (byMs > 0) this.#manual.advance(byMs);
  }

  #sleep(): void {
    if (this.#running || this.#stopped) return;
    this.#cancelWake();
    const waitMs = this.#untilNextMs();
    if (waitMs !== Infinity)
      this.#cancelWake = this.#real.after(waitMs / this.#speed, () => this.#wake());
  }

  #wake(): void {
    this.#catchUp();
    // The timer that this wake was for may have been cancelled.
    if (this.#untilNextMs() > this.#speed) return this.#sleep();
    this.#running = true;
    try {
      this.#manual.advance(this.#untilNextMs() + 1e-6);
    } finally {
      this.#running = false;
      this.#readAtMs = this.#real.monoMs();
      this.#sleep();
    }
  }
}
