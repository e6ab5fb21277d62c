/** What every input to a section is made of: working the instrument, and noting facts. */
import type { Breach } from '../block/breaches.ts';
import type { BlockInput } from '../block/end.ts';
import { assumedFar, followEnd, type FollowedStep, type Seen } from '../block/follow.ts';
import { stepEnd } from '../block/step.ts';
import type { Refusal } from '../block/work.ts';
import { factsOf, type Entry, type EntryContext } from '../procedures/entries.ts';
import type { Fact, Noted } from '../procedures/facts.ts';
import { shuntsWithoutKey } from '../procedures/ledger.ts';
import { note } from '../procedures/note.ts';
import { pnIssuedIn } from '../procedures/telephone.ts';
import type { Message, SectionState } from './section-state.ts';

export interface SectionStep {
  state: SectionState;
  noted: Noted[];
  messages: Message[];
  refusal: Refusal | null;
  /** This station's bell is struck. */
  stroke: boolean;
}

export function newStep(before: SectionState): SectionStep {
  return { state: { ...before }, noted: [], messages: [], refusal: null, stroke: false };
}

export function isBeside({ section }: Pick<EntryContext, 'section'>): boolean {
  return section.wayOfWorking === 'beside';
}

/** An instrument that is only followed learns of the far end from what the SM is told. */
function showLedger(state: SectionState): void {
  const { end, ledger } = state;
  const arrived = end.train === 'entered' && ledger.passage?.stage === 'arrived';
  const far = assumedFar(end, ledger.farShunting);
  state.end = { ...end, train: arrived ? 'arrived' : end.train, far };
}

export function take(step: SectionStep, facts: readonly Fact[], context: EntryContext): void {
  if (facts.length > 0) {
    const { ledger, noted } = note(step.state.ledger, facts, context);
    step.state.ledger = ledger;
    step.noted.push(...noted);
  }
  if (isBeside(context)) showLedger(step.state);
}

const irregular = (code: Breach): Fact => ({ kind: 'irregularity', code });

function settle(step: SectionStep, worked: FollowedStep, context: EntryContext): Fact[] {
  const { state } = step;
  const { end, facts, refusal, breaches } = worked;
  const timing = end.position === 'tgt' && end.cancel === 'running';
  const started = state.end.cancel !== 'running';
  const endsMs = started ? context.nowMs + context.section.cancelTimerS * 1000 : state.cancelEndsMs;
  state.cancelEndsMs = timing ? endsMs : null;
  state.end = end;
  step.refusal ??= refusal;
  take(step, [...facts, ...breaches.map(irregular)], context);
  return facts;
}

export function follow(step: SectionStep, input: BlockInput | Seen, context: EntryContext): Fact[] {
  const { end, cancelEndsMs } = step.state;
  const followed = followEnd(end, input, context.section);
  if (cancelEndsMs !== null && followed.end.cancel === 'free') {
    followed.breaches.push('timer-running');
  }
  return settle(step, followed, context);
}

export function work(step: SectionStep, input: BlockInput, context: EntryContext): Fact[] {
  if (isBeside(context)) return follow(step, input, context);
  const { end, ledger } = step.state;
  const keyless = input.type === 'track' && shuntsWithoutKey(ledger);
  const worked = stepEnd(end, keyless ? { ...input, keyless } : input, context.section);
  return settle(step, { ...worked, breaches: [] }, context);
}

/** A private number that has been spoken on the railway's telephone cannot be refused. */
function factsOfSpoken(state: SectionState, entry: Entry, context: EntryContext): Fact[] | Refusal {
  const { ledger } = state;
  const facts = factsOf({ ...ledger, lastPnGiven: null }, entry, context);
  if (!Array.isArray(facts) || ledger.lastPnGiven === null) return facts;
  const again = facts.some(
    (fact) => fact.kind === 'telephone' && pnIssuedIn(fact.words) === ledger.lastPnGiven,
  );
  return again ? [...facts, irregular('pn-given-twice')] : facts;
}

export function enter(step: SectionStep, entry: Entry, context: EntryContext): void {
  const facts =
    isBeside(context) && entry.type === 'say'
      ? factsOfSpoken(step.state, entry, context)
      : factsOf(step.state.ledger, entry, context);
  if (!Array.isArray(facts)) {
    step.refusal = facts;
    return;
  }
  if (entry.type === 'restore') work(step, { type: 'restore' }, context);
  if (step.refusal) return;
  take(step, facts, context);
  for (const fact of facts) {
    if (fact.kind === 'telephone' && fact.way === 'out') {
      step.messages.push({ type: 'words', words: fact.words });
    }
  }
  if (step.state.ledger.suspended) work(step, { type: 'suspend' }, context);
}
