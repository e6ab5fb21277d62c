/** Rules that act when time has passed. */
import { OTHER_MEANS_AFTER_MS, REPEAT_AFTER_MS } from './bell-exchange.ts';
import type { Fact } from './facts.ts';
import type { Ledger } from './ledger.ts';
import { classOf, type Passage } from './passage.ts';
import type { Section } from './section.ts';

export interface Due {
  atMs: number;
  fact: Fact;
}

/** Allowed beyond the normal running time (G.R. 6.04, BWM 5.6). */
const OVERDUE_AFTER_MS = { passenger: 600_000, goods: 1_200_000 };

export function runningTimeMs(passage: Passage, section: Section): number {
  return section.runningTimeS[classOf(passage.train)] * 1000;
}

/** The facts that will come about if nothing else happens first. */
export function dueIn(ledger: Ledger, section: Section): Due[] {
  const due: Due[] = [];
  const { passage } = ledger;
  // With the line dead, only the telephone has told this end that the train left.
  const mayBeRunning = passage?.stage === 'in-section' || passage?.stage === 'line-clear';
  if (mayBeRunning && passage.enteredMs !== null && !passage.overdue) {
    const allowedMs = runningTimeMs(passage, section) + OVERDUE_AFTER_MS[classOf(passage.train)];
    due.push({ atMs: passage.enteredMs + allowedMs, fact: { kind: 'train-overdue' } });
  }
  const intervalEndsMs = ledger.paper.interruption?.intervalEndsMs;
  if (intervalEndsMs) due.push({ atMs: intervalEndsMs, fact: { kind: 'interval-over' } });
  const waitEndsMs = ledger.runaway?.waitEndsMs;
  if (waitEndsMs) due.push({ atMs: waitEndsMs, fact: { kind: 'runaway-wait-over' } });
  // Nobody waits on the bell of an instrument that is out of use.
  const sent = ledger.suspended ? null : ledger.bell.awaited.out;
  if (sent && !sent.repeatDue) {
    const fact: Fact = { kind: 'signal-unanswered', signal: sent.signal, tryOtherMeans: false };
    due.push({ atMs: sent.lastMs + REPEAT_AFTER_MS, fact });
  }
  if (sent && !sent.tryOtherMeans) {
    const fact: Fact = { kind: 'signal-unanswered', signal: sent.signal, tryOtherMeans: true };
    due.push({ atMs: sent.firstMs + OTHER_MEANS_AFTER_MS, fact });
  }
  return due;
}
