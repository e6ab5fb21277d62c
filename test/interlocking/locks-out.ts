/** Takes each entry of the locking table out in turn, and looks for whatever notices. */
import { globSync } from 'node:fs';
import path from 'node:path';
import { GUARDS, type Operation } from '../../main/block/guards.ts';
import { LOCKS, type LockCode } from '../../main/block/locks.ts';
import type { Drill } from '../../main/practice/drill/parse.ts';
import { readDrill, runDrill } from '../../main/practice/drill/run.ts';
import { search } from './search.ts';
import { nameOf, WITH_A_LOCK_OUT } from './scopes.ts';
import { Model } from './world.ts';

export interface Entry {
  operation: Operation;
  code: LockCode;
}

interface Tried {
  name: string;
  drill: Drill;
  /** The locks that held at some time in it. It cannot notice the loss of any other. */
  held: Set<string>;
}

/** A missing lock shows within a few steps, if it shows at all. */
const MOST_STATES = 20_000;

export const DRILLS = globSync(path.join(import.meta.dirname, 'drills', '*.drill')).sort();

export const ENTRIES: Entry[] = Object.entries(GUARDS).flatMap(([operation, codes]) =>
  codes.map((code) => ({ operation: operation as Operation, code })),
);

export function without<Result>({ operation, code }: Entry, run: () => Result): Result {
  const whole = GUARDS[operation];
  GUARDS[operation] = whole.filter((each) => each !== code);
  try {
    return run();
  } finally {
    GUARDS[operation] = whole;
  }
}

function tryWhole(file: string): Tried {
  const name = path.basename(file);
  const drill = readDrill(file);
  const held = new Set<string>();
  const locks = Object.entries(LOCKS).map(([code, lock]) => ({ code, lock, test: lock.locks }));
  for (const { code, lock, test } of locks) {
    lock.locks = (end, fitting) => test(end, fitting) && !!held.add(code);
  }
  const failure = runDrill(drill);
  for (const { lock, test } of locks) lock.locks = test;
  if (failure) throw new Error(`${name}:${failure.line} fails with every lock in place`);
  return { name, drill, held };
}

function firstViolation(): string | null {
  for (const scope of WITH_A_LOCK_OUT) {
    const { violation } = search(new Model(scope), MOST_STATES);
    if (violation) return `search of ${nameOf(scope)} finds ${violation.says}`;
  }
  return null;
}

export class Finder {
  readonly #drills = DRILLS.map(tryWhole);

  constructor() {
    // Otherwise every lock would seem to be missed.
    const found = firstViolation();
    if (found) throw new Error(`With every lock in place, the ${found}`);
  }

  /** Drills named after the operation are tried first. */
  byDrill(entry: Entry): string | null {
    const named = ({ name }: Tried): number => +name.startsWith(entry.operation);
    const drills = this.#drills.filter(({ held }) => held.has(entry.code));
    for (const { name, drill } of drills.toSorted((a, b) => named(b) - named(a))) {
      const failure = without(entry, () => runDrill(drill));
      if (failure) return `${name}:${failure.line}`;
    }
    return null;
  }

  bySearch(entry: Entry): string | null {
    return without(entry, firstViolation);
  }
}
