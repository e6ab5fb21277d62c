import type { Button, Fitting, Setting } from './controls.ts';
import { holding, type Counter, type End } from './end.ts';
import type { BlockFact } from './facts.ts';
import { lockOn, type Operation } from './guards.ts';
import { LOCKS } from './locks.ts';

/** Why something was refused: a stable code, and one sentence saying why and what to do. */
export interface Refusal {
  code: string;
  says: string;
}

/** One step in the making. `end` is a private copy, so changing it keeps the step pure. */
export interface Work {
  readonly before: End;
  readonly end: End;
  readonly fitting: Fitting;
  readonly facts: BlockFact[];
  refusal: Refusal | null;
}

/** What sets one family of instruments apart. */
export interface FamilyRules {
  /** Whether the TOL warning sounds at the sending end as well. */
  warnsSender: boolean;
  /** Acts on buttons that have just gone down. */
  pressed: (work: Work) => void;
  /** Acts on whatever now holds, after any input. */
  settle: (work: Work) => void;
}

export function isFree(work: Work, operation: Operation): boolean {
  return lockOn(operation, work.end, work.fitting) === null;
}

/** Like `isFree`, for something the SM is trying to do: a lock is told to him. */
export function permits(work: Work, ...operations: Operation[]): boolean {
  return operations.every((operation) => {
    const code = lockOn(operation, work.end, work.fitting);
    if (code) work.refusal ??= { code, says: LOCKS[code].says };
    return code === null;
  });
}

/** Whether this step completed the combination. */
export function justPressed(work: Work, ...buttons: Button[]): boolean {
  return holding(work.end, ...buttons) && !holding(work.before, ...buttons);
}

export function move(work: Work, setting: Exclude<Setting, { control: 'handle' }>): void {
  work.end.controls = { ...work.end.controls, [setting.control]: setting.position };
  work.facts.push({ kind: 'control-set', ...setting });
}

export function stepCounter(work: Work, counter: Counter): void {
  const reading = work.end.counters[counter] + 1;
  work.end.counters = { ...work.end.counters, [counter]: reading };
  work.facts.push({ kind: 'counter-stepped', counter, reading });
}
