/** Refusing Line Clear, obstruction, and taking a signal back. */
import { adviceOn, markOf, signalled, type Fact } from '../facts.ts';
import { REMOVAL_SENT, type Job } from '../ledger.ts';
import { answer, give, giveOrTell, hearAcknowledged, heed } from './bell-steps.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { lssNormal } from './signal-steps.ts';
import { list, say, them, theTrain, tick } from './steps.ts';
import { advise, entering, hearsAdvice, question, tellControl, type Advice } from './talk.ts';

const para = 'G.R. 14.05';
const why = (example: string): Partial<Step> => ({
  para,
  questions: [question('reason', 'Reason', example)],
});

export const REFUSE: Procedure = {
  name: 'Refuse Line Clear',
  title: (s) => `Refusing Line Clear to ${them(s)}`,
  offered: ({ enquiries, passage }) => !!enquiries.in && !passage,
  endsOn: ({ kind }) => kind === 'line-clear-given',
  droppable: () => true,
  steps: (s) =>
    list(
      say(
        s,
        { what: 'refuse', reason: s.answers.reason ?? '' },
        'Refuse it, and give the reason',
        why('Reception line blocked'),
      ),
      !s.ledger.suspended && { ...give(s, 'obstruction-danger'), on: ['sent:obstruction-danger'] },
    ),
};

/** An unused Line Clear does not outlive an obstruction. */
function cancelLineClear(s: Situation): Step | false {
  const { passage } = s.ledger;
  if (passage?.stage !== 'line-clear') return false;
  const step = { name: 'cancel-line-clear', para, holds: false };
  return passage.way === 'out'
    ? {
        ...step,
        turn: 'you',
        text: `Hold ${theTrain(s)} here, and cancel its Line Clear`,
        moves: entering({ type: 'begin', procedure: 'cancel' }),
      }
    : { ...step, turn: 'neighbour', text: `${them(s)} holds the train, and cancels Line Clear` };
}

/** The other end holds the obstruction until it hears this, so it is given until acknowledged. */
function giveRemoved(s: Situation): Step[] {
  const step = giveOrTell(s, 'obstruction-removed');
  const given = {
    name: 'lift:obstruction-removed',
    on: [REMOVAL_SENT, 'said:obstruction-removed'],
  };
  if (s.ledger.suspended) return [{ ...step, ...given, milestone: true }, step];
  return [
    { ...step, ...given, milestone: true },
    hearAcknowledged(s, 'obstruction-removed', REMOVAL_SENT),
  ];
}

function isRemoved(fact: Fact, { way, marks }: Job): boolean {
  if (way === 'in') return !!signalled(fact, 'obstruction-removed');
  const heard = ['acknowledged', 'said', 'heard', 'told'].map(
    (how) => `${how}:obstruction-removed`,
  );
  const overtaken = fact.kind === 'train-entered' || !!signalled(fact, 'obstruction-danger');
  return heard.includes(markOf(fact)) || (marks.includes(REMOVAL_SENT) && overtaken);
}

export const OBSTRUCTION: Procedure = {
  name: 'Obstruction danger',
  title: (s) => `Obstruction towards ${them(s)}`,
  opensOn: (fact) => signalled(fact, 'obstruction-danger'),
  offered: ({ obstruction }) => !obstruction,
  endsOn: isRemoved,
  droppable: ({ obstruction }) => !obstruction,
  steps: (s) => {
    const cause = { topic: 'obstruction', text: `Obstruction: ${s.answers.reason ?? ''}` };
    const gone = 'Obstruction removed and the line seen to be clear';
    return s.job.way === 'out'
      ? list(
          lssNormal(s),
          giveOrTell(s, 'obstruction-danger'),
          advise(s, cause, `Tell ${them(s)} what and where it is`, why('Tree across the line')),
          tellControl(s, 'the obstruction', para),
          cancelLineClear(s),
          tick(
            'obstruction-gone',
            'Confirm, once it is so, that the line is clear again',
            gone,
            para,
          ),
          giveRemoved(s),
        )
      : list(
          lssNormal(s),
          hearsAdvice(s, cause, 'says what and where it is', why('Tree across the line')),
          cancelLineClear(s),
          heed(s, 'obstruction-removed'),
        );
  },
};

export function lastSignalWithdrawn({ answers }: Situation): Advice {
  return {
    topic: 'last-signal',
    text: `The last signal is to be cancelled: ${answers.reason ?? ''}`,
  };
}

const TRAIN_HELD: Advice = {
  topic: 'train-held',
  text: 'The last signal is cancelled, and the train is held here',
};

export const CANCEL_LAST: Procedure = {
  name: 'Cancel last signal',
  title: () => 'Cancelling the last signal',
  opensOn: (fact) => adviceOn(fact, 'last-signal'),
  // A Line Clear that has been obtained is cancelled by its own procedure.
  offered: ({ passage, suspended }) => !suspended && !passage,
  endsOn: ({ kind }) => kind === 'suspended',
  droppable: (_, job) => !job.marks.includes('said:last-signal'),
  steps: (s) => {
    const more = { para: 'G.R. 14.22' };
    return s.job.way === 'out'
      ? [
          give(s, 'call-attention'),
          advise(s, lastSignalWithdrawn(s), 'By telephone, give the reason', {
            ...why('Train not ready'),
            ...more,
            milestone: true,
          }),
          give(s, 'cancel-last'),
          advise(s, TRAIN_HELD, 'Confirm by message that the train is held', more),
        ]
      : [
          answer(s, 'cancel-last'),
          hearsAdvice(s, TRAIN_HELD, 'confirms that the train is held', {
            ...more,
            warning: 'Send no train the other way until this message has come.',
          }),
        ];
  },
};

/** For beats that made a code, but not the one that was due. Others are caught without asking. */
export const SIGNAL_IN_ERROR: Procedure = {
  name: 'Signal given in error',
  title: () => 'Putting a wrong signal right',
  offered: ({ suspended, bell }) => !suspended && bell.lastHeard !== null,
  endsOn: ({ kind }) => kind === 'suspended',
  droppable: () => true,
  urgent: true,
  steps: (s) => [{ ...give(s, 'signal-in-error'), para: 'BWM 5.5' }],
};

export const WARNER: Procedure = {
  name: 'Last Stop Signal back at ON before a run-through',
  title: (s) => `${theTrain(s)} can no longer run through`,
  opensOn: (fact, { passage }) =>
    fact.kind === 'lss-replaced' && fact.by !== 'train' && passage?.train?.runThrough
      ? 'out'
      : null,
  endsOn: ({ kind }) =>
    kind === 'lss-cleared' || kind === 'train-entered' || kind === 'section-closed',
  urgent: true,
  steps: ({ station }) => {
    const sees = station.signalling === 'two-aspect' ? 'Warner at ON' : 'Home at Caution';
    return [tick('warner', `See the ${sees}, at once`, `${sees} seen`, 'BWM 3.14(b)')];
  },
};
