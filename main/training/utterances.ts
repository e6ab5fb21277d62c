/** What a trainee under test can say and record, in an order that tells him nothing. */
import type { Utterance } from '../../preload/contract/training.ts';
import type { Place } from '../procedures/checklists/checklist.ts';
import type { Move, Step } from '../procedures/checklists/procedure.ts';
import { jobOf, type Job } from '../procedures/ledger.ts';
import { checked } from '../station/hands.ts';
import { Refused } from '../station/refused.ts';
import { stepsOf } from './slips.ts';

type Answers = Record<string, string>;

/** The words of ordinary working are always on offer, so most of the choices are not the next. */
function jobsOnOffer({ ledger }: Place): Job[] {
  const train = ledger.jobs.at(-1)?.train ?? null;
  const blank = { row: null, train, marks: [], done: [] };
  const usual: Job[] = [
    { ...blank, procedure: 'despatch', way: 'out' },
    { ...blank, procedure: 'receive', way: 'in' },
  ];
  return [...usual.filter(({ procedure }) => !jobOf(ledger, procedure)), ...ledger.jobs];
}

/** By name. Of two so named, that of the job in front is kept. */
function spokenSteps(place: Place, answers: Answers): Map<string, Step> {
  const steps = jobsOnOffer(place).flatMap((job) => stepsOf(place, job, answers));
  const spoken = steps.filter(
    ({ turn, moves }) => turn === 'you' && moves?.some((move) => move.do === 'enter'),
  );
  return new Map(spoken.map((step) => [step.name, step]));
}

export function utterancesIn(place: Place): Utterance[] {
  return [...spokenSteps(place, {})]
    .map(([id, { text, moves = [], questions = [] }]): Utterance => ({
      id,
      kind: moves.some((move) => move.do === 'enter' && move.entry.type === 'say')
        ? 'say'
        : 'record',
      text: text.replace(/^By telephone, (.)/, (_, first: string) => first.toUpperCase()),
      questions,
    }))
    .sort((a, b) => (a.text < b.text ? -1 : 1));
}

/** Any control that goes with the words is left for him to work. */
export function movesToUtter(place: Place, id: string, answers: Answers): readonly Move[] {
  const step = spokenSteps(place, answers).get(id);
  if (!step?.moves) throw new Refused('not-offered', 'That no longer applies: choose again.');
  const missing = step.questions?.find(({ name, optional }) => !optional && !answers[name]);
  if (missing) throw new Refused('answer-missing', `"${missing.label}" is needed.`);
  return step.moves.filter((move) => move.do === 'enter').map(checked);
}
