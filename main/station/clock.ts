/** Time, as the station is given it. */
export interface Clock {
  /** Never jumps or runs backwards. Every timer uses it. */
  monoMs(): number;
  /** For display only. */
  wallMs(): number;
  /** Returns the way to cancel it. */
  after(delayMs: number, run: () => void): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  monoMs: () => performance.now(),
  wallMs: () => Date.now(),
  after(delayMs, run) {
    const timer = setTimeout(run, Math.ceil(delayMs));
    return () => clearTimeout(timer);
  },
};

interface Timer {
  dueMs: number;
  run: () => void;
}

/** Stands still until it is told to move: for drills, simulation and tests. */
export class ManualClock implements Clock {
  #nowMs = 0;
  #wallAtZeroMs: number;
  #timers: Timer[] = [];

  constructor(wallMs: number) {
    this.#wallAtZeroMs = wallMs;
  }

  monoMs(): number {
    return this.#nowMs;
  }

  wallMs(): number {
    return Math.round(this.#wallAtZeroMs + this.#nowMs);
  }

  after(delayMs: number, run: () => void): () => void {
    const timer = { dueMs: this.#nowMs + Math.max(0, delayMs), run };
    const before = this.#timers.findLastIndex(({ dueMs }) => dueMs <= timer.dueMs);
    this.#timers.splice(before + 1, 0, timer);
    return () => {
      const index = this.#timers.indexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  }

  nextDueMs(): number | null {
    return this.#timers[0]?.dueMs ?? null;
  }

  /** Runs each timer on the way, at its own time. */
  advance(byMs: number): void {
    const untilMs = this.#nowMs + byMs;
    for (let next = this.#timers[0]; next && next.dueMs <= untilMs; next = this.#timers[0]) {
      this.#timers.shift();
      this.#nowMs = next.dueMs;
      next.run();
    }
    this.#nowMs = untilMs;
  }

  /** As when somebody sets the PC's clock. */
  jumpWall(byMs: number): void {
    this.#wallAtZeroMs += byMs;
  }
}
