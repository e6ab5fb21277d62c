/** Reading the words of one statement. Every error says what was wanted. */
import { trainNumber } from '../../procedures/text.ts';
import type { Name } from './world.ts';

export class BadStatement extends Error {}

const UNITS_MS = { s: 1000, m: 60_000, h: 3_600_000 };
const LONGEST_WAIT_MS = 31 * 24 * UNITS_MS.h;

export class Words {
  readonly #left: string[];

  /** `#` starts a comment, except inside quotes. */
  constructor(line: string) {
    const words = line.match(/"[^"]*"?|#.*|[^\s"#]+/g) ?? [];
    this.#left = words.filter((word) => !word.startsWith('#'));
  }

  get ended(): boolean {
    return this.#left.length === 0;
  }

  peek(): string | undefined {
    return this.#left[0]?.toLowerCase();
  }

  fail(wanted: string): never {
    const found = this.ended ? 'the line ends' : `found ${JSON.stringify(this.#left[0])}`;
    throw new BadStatement(`expected ${wanted}, but ${found}`);
  }

  /** Takes the next word if it is this one. */
  skip(word: string): boolean {
    if (this.peek() !== word) return false;
    this.#left.shift();
    return true;
  }

  oneOf<Word extends string>(choices: readonly Word[]): Word {
    return choices.find((choice) => this.skip(choice)) ?? this.fail(`one of ${choices.join(', ')}`);
  }

  /** The row of the table that the next word names. */
  pick<Row>(table: Record<string, Row>): Row {
    return table[this.oneOf(Object.keys(table))] as Row;
  }

  /** The next word as written, if `read` makes something of it. */
  take<Value>(wanted: string, read: (word: string) => Value | null | undefined): Value {
    const word = this.#left[0];
    const value = word === undefined ? null : read(word);
    if (value === null || value === undefined) return this.fail(wanted);
    this.#left.shift();
    return value;
  }

  station(): Name {
    return this.take('a station, X or Y', (word) =>
      (['X', 'Y'] as const).find((name) => name === word.toUpperCase()),
    );
  }

  count(least: number, most: number): number {
    return this.take(`a number from ${least} to ${most}`, (word) =>
      /^\d+$/.test(word) && Number(word) >= least && Number(word) <= most ? Number(word) : null,
    );
  }

  durationMs(): number {
    return this.take('a time such as 90s or 5m, of at most 31 days', (word) => {
      const [, count, unit] = /^(\d+(?:\.\d+)?)([smh])$/.exec(word.toLowerCase()) ?? [];
      const ms = Math.round(Number(count) * UNITS_MS[unit as keyof typeof UNITS_MS]);
      return ms <= LONGEST_WAIT_MS ? ms : null;
    });
  }

  timeOfDay(): string {
    return this.take('a time such as 10:05:20', (word) =>
      /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(word) ? word.replace(/^\d:/, '0$&') : null,
    );
  }

  trainNumber(): string {
    return this.take('a train number', (word) => trainNumber.safeParse(word).data);
  }

  text(): string {
    return this.take(
      'up to 500 characters in double quotes',
      (word) => /^"(.{1,500})"$/u.exec(word)?.[1]?.trim() || null,
    );
  }

  end(): void {
    if (!this.ended) this.fail('the end of the line');
  }
}
