import { ManualClock } from '../../main/station/clock.ts';
import { Dice } from './dice.ts';

export class Violation extends Error {
  /** The section, as "sa-sb". */
  readonly where: string;
  /** Where its trace should end, if it was found later. */
  readonly atMs: number;

  constructor(where: string, what: string, atMs = Infinity) {
    super(`${where}: ${what}`);
    this.where = where;
    this.atMs = atMs;
  }
}

/** What every part of one seeded run shares. */
export class World {
  readonly clock = new ManualClock(Date.UTC(2026, 0, 1));
  readonly dice;
  /** How often each thing has happened. */
  readonly counts: Record<string, number> = {};
  /** No new train or fault begins, so that the line can come to rest. */
  windingDown = false;
  readonly #trace: { atMs: number; where: string; what: unknown[] }[] = [];

  constructor(seed: number) {
    this.dice = new Dice(seed);
  }

  count(what: string) {
    this.counts[what] = (this.counts[what] ?? 0) + 1;
  }

  note(where: string, ...what: unknown[]) {
    this.#trace.push({ atMs: this.clock.monoMs(), where, what });
  }

  /** Counts it and traces it. */
  happen(where: string, what: string, ...detail: unknown[]) {
    this.count(what);
    this.note(where, what, ...detail);
  }

  trace({ where, atMs: untilMs }: Violation) {
    const inWords = (part: unknown) => (typeof part === 'string' ? part : JSON.stringify(part));
    return this.#trace
      .filter((line) => line.where === where && line.atMs <= untilMs)
      .map(({ atMs, what }) => `${(atMs / 1000).toFixed(3)} ${what.map(inWords).join(' ')}`);
  }

  later(leastMs: number, mostMs: number, run: () => void) {
    return this.clock.after(this.dice.between(leastMs, mostMs), run);
  }

  /** At random moments, about `meanS` apart, until the run winds down. */
  nowAndThen(meanS: number, run: () => void) {
    this.later(1, meanS * 2000, () => {
      if (this.windingDown) return;
      run();
      this.nowAndThen(meanS, run);
    });
  }
}
