/** Steps on the telephone, and steps that take down what somebody says. */
import type { Entry } from '../entries.ts';
import type { SpeechOf, Words } from '../telephone.ts';
import { subjectOf } from '../telephone.ts';
import type { Move, Question, Situation, Step } from './procedure.ts';
import { awaits, pnQuestions, say, them, tick } from './steps.ts';

export const entering = (entry: Entry): Move[] => [{ do: 'enter', entry }];

export function question(name: string, label: string, example: string): Question {
  return { name, label, example };
}

export function optional(name: string, label: string): Question {
  return { name, label, example: '', optional: true };
}

export function choice(name: string, label: string, choices: readonly string[]): Question {
  return { name, label, choices, example: choices[0] ?? '' };
}

export const THEIR_PN = question('pn', 'Private number received', '58');

type Carried = NonNullable<SpeechOf<'advice'>['with']>;

/** What one SM tells the other. Both ends' steps are made from the one definition. */
export interface Advice {
  topic: string;
  text: string;
  with?: Carried;
  keeps?: string;
}

export function advise(s: Situation, advice: Advice, text: string, more: Partial<Step> = {}): Step {
  const withPn = advice.with?.includes('pn');
  return say(s, { what: 'advice', ...advice, ...(withPn && { pn: s.answers.pn }) }, text, {
    ...more,
    questions: [...(more.questions ?? []), ...(withPn ? pnQuestions(s) : [])],
  });
}

/** The neighbour's step. Its moves are for a console that cannot hear him. */
export function hears(s: Situation, words: Words, text: string, more: Partial<Step> = {}): Step {
  return awaits(s, 'neighbour', `told:${subjectOf(words)}`, `${them(s)} ${text}`, {
    moves: entering({ type: 'hear', words }),
    ...more,
  });
}

/** An advice as the SM here takes it down. */
export function asHeard({ topic, text, with: carried }: Advice, { answers }: Situation): Words {
  return {
    what: 'advice',
    topic,
    text,
    ...(carried?.includes('pn') && { pn: answers.pn }),
    ...(carried?.includes('number') && { number: answers.number }),
  };
}

export function hearsAdvice(
  s: Situation,
  advice: Advice,
  text: string,
  more: Partial<Step> = {},
): Step {
  const questions = [
    ...(more.questions ?? []),
    ...(advice.with?.includes('number') ? [question('number', 'Message number', 'ABC/01/1')] : []),
    ...(advice.with?.includes('pn') ? [THEIR_PN] : []),
  ];
  return hears(s, asHeard(advice, s), text, { ...more, questions });
}

/** A step that the register may show as done already, as when a checklist opens midway. */
export function once(done: boolean, step: Step): Step {
  return done ? { ...step, on: undefined, holds: true } : { ...step, holds: step.on && undefined };
}

/** A linked station may have no track circuits to tell of a train on paper, so the SM can. */
export function seenByEye(
  { section }: Situation,
  step: Step,
  what: 'seen-leave' | 'seen-in',
): Step {
  if (section.wayOfWorking !== 'linked') return step;
  const text = what === 'seen-in' ? 'Train seen to come in' : 'Train seen to leave';
  return { ...step, moves: entering({ type: 'confirm', what, text }) };
}

/** A hand-ticked step whose entry ends with what the SM types. */
export function noteDown(
  s: Situation,
  what: string,
  [text, entry]: readonly [text: string, entry: string],
  asked: Question,
  para: string,
): Step {
  return tick(what, text, `${entry}: ${s.answers[asked.name] ?? ''}`, para, { questions: [asked] });
}

export function tellControl(s: Situation, about: string, para: string): Step | false {
  const name = question('controller', "Controller's name", 'Section Controller');
  const words = ['Tell the Controller', `Controller told of ${about}`] as const;
  return s.section.controlled && noteDown(s, 'control-told', words, name, para);
}

export function getPermission(s: Situation, subject: string): Step | false {
  const entry = `Controller's permission obtained for ${subject}`;
  return (
    s.section.controlled && tick('controller', "Get the Controller's permission", entry, 'BWM 3.5')
  );
}
