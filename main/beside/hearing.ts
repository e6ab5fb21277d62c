/** A neighbour's step on a telephone that the console cannot hear: the SM records his words. */
import type { Place } from '../procedures/checklists/checklist.ts';
import type { Question, Situation, Step } from '../procedures/checklists/procedure.ts';
import { question, THEIR_PN } from '../procedures/checklists/talk.ts';
import type { Entry } from '../procedures/entries.ts';
import type { Words } from '../procedures/telephone.ts';

export interface Hearing {
  questions: readonly Question[];
  entries: Entry[];
}

const REASON = question('reason', 'Reason given', 'Train not ready');

function wordsOf(
  mark: string | undefined,
  { ledger }: Place,
  { pn = '', reason = '' }: Situation['answers'],
  wallMs: number,
): [Words, ...Question[]] | [] {
  switch (mark) {
    case 'told:grant':
      return [{ what: 'grant', pn }, THEIR_PN];
    case 'told:pn':
      return ledger.jobs.at(-1)?.marks.includes('said:pn')
        ? [{ what: 'pn', pn, reason: 'Agreed' }, THEIR_PN]
        : [{ what: 'pn', pn, reason }, REASON, THEIR_PN];
    case 'told:repeat':
      return [{ what: 'repeat', pn: ledger.lastPnGiven ?? '' }];
    case 'told:departure':
      return [{ what: 'departure', atMs: ledger.passage?.enteredAt ?? wallMs }];
    case 'told:arrival':
      return [{ what: 'arrival', atMs: wallMs }];
    default:
      return [];
  }
}

/** Null unless the step is something that the neighbour says. A step may bring its own words. */
export function hearingOf(
  step: Step,
  place: Place,
  answers: Situation['answers'],
  wallMs: number,
): Hearing | null {
  if (step.turn === 'you') return null;
  const entries = step.moves?.flatMap((move) => (move.do === 'enter' ? move.entry : [])) ?? [];
  if (entries.length > 0) return { questions: step.questions ?? [], entries };
  const [words, ...questions] = wordsOf(step.on?.[0], place, answers, wallMs);
  return words ? { questions, entries: [{ type: 'hear', words }] } : null;
}
