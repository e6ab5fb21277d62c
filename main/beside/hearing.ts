/** A neighbour's step on a telephone that the console cannot hear: the SM records his words. */
import type { Place } from '../procedures/checklists/checklist.ts';
import type { Question, Situation, Step } from '../procedures/checklists/procedure.ts';
import type { Entry } from '../procedures/entries.ts';
import type { Words } from '../procedures/telephone.ts';

export interface Hearing {
  questions: readonly Question[];
  entries: Entry[];
}

const PN: Question = { name: 'pn', label: 'Private number received', example: '47' };
const REASON: Question = { name: 'reason', label: 'Reason given', example: 'Train not ready' };
const NUMBER: Question = { name: 'number', label: 'Train number', example: '17225' };

export function cannotHear({ section, ledger }: Place): boolean {
  return section.wayOfWorking === 'beside' || (section.wayOfWorking === 'linked' && !ledger.linked);
}

function wordsOf(
  subject: string,
  step: Step,
  { ledger }: Place,
  { pn = '', reason = '', number = '' }: Situation['answers'],
  wallMs: number,
): [Words, ...Question[]] {
  switch (subject) {
    case 'ask':
      return [{ what: 'ask', train: { number, description: 'passenger' } }, NUMBER];
    case 'grant':
      return [{ what: 'grant', pn }, PN];
    case 'pn':
      return ledger.jobs.at(-1)?.marks.includes('said:pn')
        ? [{ what: 'pn', pn, reason: 'Agreed' }, PN]
        : [{ what: 'pn', pn, reason }, REASON, PN];
    case 'repeat':
      return [{ what: 'repeat', pn: ledger.lastPnGiven ?? '' }];
    case 'departure':
      return [{ what: 'departure', atMs: ledger.passage?.enteredAt ?? wallMs }];
    case 'arrival':
      return [{ what: 'arrival', atMs: wallMs }];
    case 'refuse':
      return [{ what: 'refuse', reason }, REASON];
    default:
      return [{ what: 'advice', topic: subject, text: step.text }];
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
  const subject = /^told:(.+)/.exec(step.on?.[0] ?? '')?.[1];
  if (!subject) return null;
  const [words, ...questions] = wordsOf(subject, step, place, answers, wallMs);
  return { questions, entries: [{ type: 'hear', words }] };
}
