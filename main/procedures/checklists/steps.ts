/** Steps that many procedures share. */
import { FAMILY, type Family, type Setting } from '../../block/controls.ts';
import type { Fact } from '../facts.ts';
import { subjectOf, type Speech } from '../telephone.ts';
import type { Question, Situation, Step } from './procedure.ts';

type Some = Step | readonly Step[] | false | null;

/** The steps that apply, in order. */
export function list(...steps: Some[]): Step[] {
  return steps.flatMap((step) => step || []);
}

/** Steps that begin once a fact with this mark has come. An inner phase keeps its own. */
export function phase(after: string, ...steps: Some[]): Step[] {
  return list(...steps).map((step) => ({ after, ...step }));
}

export const familyOf = ({ section }: Situation): Family => FAMILY[section.make];
export const them = ({ section }: Situation): string => section.neighbour.name;
export const theTrain = ({ job }: Situation): string => job.train ?? 'the train';

/** A train's checklist does not carry over between the instrument and paper. */
export const endsEveryTrain = ({ kind }: Fact): boolean =>
  kind === 'suspended' || kind === 'instrument-restored';

/** The paragraph of the manual that holds this family's procedures. */
export function manual(situation: Situation): string {
  return { handle: 'BWM 3.2', 'push-button': 'BWM 3.3', panel: 'BWM 3.5' }[familyOf(situation)];
}

/** Done for as long as the control lies so. */
export function put(
  situation: Situation,
  setting: Exclude<Setting, { control: 'handle' }>,
  text: string,
  more: Partial<Step> = {},
): Step {
  return {
    name: `${setting.control}:${setting.position}`,
    turn: 'you',
    text,
    para: manual(situation),
    holds: situation.ledger.controls[setting.control] === setting.position,
    moves: [{ do: 'set', ...setting }],
    ...more,
  };
}

export function keyIn(situation: Situation): Step {
  return put(situation, { control: 'sm-key', position: 'in' }, "Insert and turn the SM's key", {
    hint: 'With the key out, the instrument cannot ring or be worked from this end.',
  });
}

/** Somebody else's step, seen here as a fact. */
export function awaits(
  situation: Situation,
  turn: Step['turn'],
  mark: string,
  text: string,
  more: Partial<Step> = {},
): Step {
  return { name: mark, turn, text, para: manual(situation), on: [mark], ...more };
}

export function say(
  situation: Situation,
  speech: Speech,
  text: string,
  more: Partial<Step> = {},
): Step {
  const mark = `said:${subjectOf(speech)}`;
  const moves = [{ do: 'enter', entry: { type: 'say', speech } }] as const;
  return awaits(situation, 'you', mark, text, { moves, ...more });
}

/** Only a person can see or do this, so it is ticked by hand. `entry` is the register's line. */
export function tick(
  what: string,
  text: string,
  entry: string,
  para: string,
  more: Partial<Step> = {},
): Step {
  const mark = `confirmed:${what}`;
  const moves = [{ do: 'enter', entry: { type: 'confirm', what, text: entry } }] as const;
  return { name: mark, turn: 'you', text, para, on: [mark], moves, ...more };
}

/** A station that keeps its paper sheet types each number. */
export function pnQuestions({ station }: Situation): Question[] {
  return station.privateNumbers === 'paper'
    ? [{ name: 'pn', label: 'Private number from your sheet', example: '47' }]
    : [];
}

export function givePn(
  situation: Situation,
  text: string,
  example: string,
  more: Partial<Step> = {},
): Step {
  const { pn, reason = example, cancels } = situation.answers;
  return say(situation, { what: 'pn', reason, pn, cancels: cancels || undefined }, text, {
    ...more,
    questions: [
      { name: 'reason', label: 'Reason', example },
      ...pnQuestions(situation),
      ...(more.questions ?? []),
    ],
  });
}

export function repeatPn(situation: Situation, more: Partial<Step> = {}): Step {
  const pn = situation.ledger.lastPnReceived;
  const received = situation.job.marks.some((mark) => mark.startsWith('told:'));
  const text = `Repeat ${received && pn ? `private number ${pn}` : 'the private number'} to ${them(situation)}`;
  return say(situation, { what: 'repeat' }, text, {
    hint: 'Reading it back shows that you heard it rightly.',
    ...more,
  });
}

export function awaitRepeat(situation: Situation): Step {
  const given = situation.job.marks.some((mark) => mark.startsWith('said:'));
  const pn = given ? `private number ${situation.ledger.lastPnGiven}` : 'the private number';
  return awaits(situation, 'neighbour', 'told:repeat', `${them(situation)} repeats ${pn}`);
}

export function sectionCloses(
  situation: Situation,
  turn: Step['turn'],
  text: string,
  more: Partial<Step> = {},
): Step {
  return awaits(situation, turn, 'section-closed', text, { milestone: true, ...more });
}
