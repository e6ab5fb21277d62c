/** What reading a file takes, and what it gives. */
import { trainNumber } from '../../procedures/text.ts';
import type { Bookings, Call, Running } from '../model.ts';
import type { Field } from './fields.ts';
import { checkCount, LIMITS } from './limits.ts';

export interface ReadOptions {
  /** A code or a name. A file of one station's trains needs none. */
  station?: string;
  sheet?: string;
  encoding?: string;
  /** Zero if there is no header. */
  headerLine?: number;
  /** Each a heading or a column's number from 1; empty for none. */
  columns?: Partial<Record<Field, string>>;
  /** Go by the days of the week alone, so that an old timetable can be practised. */
  anyDate?: boolean;
}

export interface Row {
  line: number;
  cells: string[];
}

/** How a table was understood. */
export interface Layout {
  sheets: string[];
  sheet: string;
  headerLine: number;
  headings: string[];
  /** Counted from 0. */
  columns: Partial<Record<Field, number>>;
}

export interface Reading extends Bookings {
  kind: 'csv' | 'xlsx' | 'gtfs';
  layout: Layout | null;
  /** Any one of these stops the import. Only the first few are kept. */
  problems: string[];
  problemCount: number;
  /** What was assumed or left out. */
  notes: string[];
}

/** Thrown for one bad row, so that the others are still checked. */
export class BadRow extends Error {}

const MOST_KEPT = 20;

export class Findings implements Reading {
  readonly kind: Reading['kind'];
  layout: Layout | null = null;
  readonly calls: Call[] = [];
  readonly runnings: Running[] = [];
  readonly problems: string[] = [];
  problemCount = 0;
  readonly notes: string[] = [];
  readonly #runnings = new Map<string, number>();
  readonly #calls = new Set<string>();

  constructor(kind: Reading['kind']) {
    this.kind = kind;
  }

  problem(says: string): void {
    this.problemCount += 1;
    if (this.problems.length < MOST_KEPT) this.problems.push(says);
  }

  note(says: string): void {
    if (this.notes.length < MOST_KEPT && !this.notes.includes(says)) this.notes.push(says);
  }

  /** `where` names the row, as "Line 7". */
  check<Value>(where: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      this.problem(`${where}: ${error.message}.`);
      return undefined;
    }
  }

  add(call: Omit<Call, 'running'>, running: Running): void {
    const days = JSON.stringify(running);
    if (!this.#runnings.has(days)) this.#runnings.set(days, this.runnings.push(running) - 1);
    const whole = { ...call, running: this.#runnings.get(days) as number };
    const key = JSON.stringify(whole);
    if (this.#calls.has(key)) return this.note(`Train ${call.train} is given twice: one is kept.`);
    this.#calls.add(key);
    checkCount('calls at one station', this.calls.push(whole), LIMITS.calls);
  }
}

/** One line of plain text, however it was typed, padded or pasted. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** A value in a message. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export const LONGEST_NAME = 60;

/** The form in which two spellings of a station are compared. */
export function placeOf(text: string): string {
  return tidy(text).replace(/\.$/, '').toUpperCase().slice(0, LONGEST_NAME);
}

/** Undoes what spreadsheets do to a number: 7002, 7002.0, "7,002" and '07002 are all 07002. */
export function trainOf(text: string): string {
  const bare = text.replace(/^=?["']|["']$/g, '');
  const digits = /^(\d{1,5}|\d{1,2}[,. ]\d{3})([.,]00?)?$/.exec(bare)?.[1]?.replace(/\D/, '');
  const number = trainNumber.safeParse(digits?.padStart(5, '0') ?? bare);
  if (number.success) return number.data;
  if (text === '') throw new BadRow('there is no train number');
  throw new BadRow(`${quoted(text)} is not a train number, which is up to 16 letters and digits`);
}
