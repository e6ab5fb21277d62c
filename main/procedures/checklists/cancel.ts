/** Cancelling Line Clear before the train has left (BWM 5.4). */
import { adviceOn } from '../facts.ts';
import { answer, give } from './bell-steps.ts';
import { answerClosing, closeSection } from './closing-steps.ts';
import { recoverTicket } from './form-steps.ts';
import { cancelOnPaper, LINE_CLEAR_KEPT } from './paper/trains.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { restoreSiding } from './siding-steps.ts';
import { lssNormal } from './signal-steps.ts';
import {
  awaitRepeat,
  awaits,
  endsEveryTrain,
  familyOf,
  givePn,
  list,
  phase,
  put,
  repeatPn,
  sectionCloses,
  them,
  theTrain,
} from './steps.ts';

const para = 'BWM 5.4';

/** The sender's reason and PN, without which the checklist does not end. */
export function explain(s: Situation, example: string): Step[] {
  if (s.job.way === 'out') {
    const text = 'By telephone, give the reason and a private number';
    return [givePn(s, text, example, { required: true, para }), awaitRepeat(s)];
  }
  const text = `${them(s)} gives the reason and a private number`;
  return [
    awaits(s, 'neighbour', 'told:pn', text, { required: true, para }),
    ...phase('told:pn', repeatPn(s)),
  ];
}

function timerRuns(s: Situation, shows: string): Step {
  const text = `Wait ${s.section.cancelTimerS} seconds, until ${shows}`;
  const hint = 'The wait gives a train that has already started time to show itself.';
  return awaits(s, 'timer', 'cancel-free', text, { hint, milestone: true });
}

export function pressCancel(s: Situation): Step {
  return awaits(s, 'you', 'cancel-started', 'Press Cancel together with BCB', {
    hint: 'The counter steps on, and the Last Stop Signal is locked.',
    milestone: true,
    moves: [{ do: 'hold', buttons: ['cancel', 'bell'] }],
  });
}

/** On a panel the SMs exchange PNs, and the receiver cancels while the sender co-operates. */
export function cancelOnPanel(s: Situation): Step[] {
  const cooperating = s.job.marks.includes('cancel-coop-seen');
  const sender = [
    awaits(s, 'neighbour', 'told:pn', `${them(s)} gives a private number in return`),
    ...phase('told:pn', repeatPn(s)),
    awaits(s, 'you', 'cancel-started', `Hold CANCEL CO-OP while ${them(s)} cancels`, {
      hint: 'Let go when you hear the bell.',
      milestone: true,
      moves: [{ do: 'hold', buttons: ['cancel-coop'] }],
    }),
  ];
  const receiver = [
    givePn(s, 'Give your own private number in return', 'Cancellation agreed'),
    cooperating
      ? awaits(s, 'you', 'cancel-started', 'CO-OP is lit: press BELL and CANCEL together', {
          milestone: true,
          moves: [{ do: 'hold', buttons: ['bell', 'cancel'] }],
        })
      : awaits(s, 'neighbour', 'cancel-started', `${them(s)} holds CANCEL CO-OP`, {
          milestone: true,
        }),
  ];
  return list(
    s.job.way === 'out' ? sender : receiver,
    timerRuns(s, 'CANCEL stops flashing'),
    sectionCloses(s, 'timer', 'Both panels go to LINE CLOSED'),
  );
}

function atSender(s: Situation): Step[] {
  const call = give(s, 'call-attention');
  const reason = explain(s, 'Train not ready');
  switch (familyOf(s)) {
    case 'push-button':
      return list(
        pressCancel(s),
        timerRuns(s, 'Free lights'),
        call,
        reason,
        phase('said:pn', call),
        closeSection(s, 'cancel-last', 'cancel-free'),
      );
    case 'handle':
      return list(
        call,
        reason,
        awaits(s, 'you', 'cancel-started', 'Reverse switch S1', {
          milestone: true,
          moves: [{ do: 'set', control: 's1', position: 'reversed' }],
        }),
        timerRuns(s, 'the time release shows Free'),
        phase(
          'cancel-free',
          call,
          put(s, { control: 's1', position: 'normal' }, 'Put S1 back to normal'),
        ),
        closeSection(s, 'cancel-last', 'cancel-free'),
      );
    case 'panel':
      return list(call, reason, cancelOnPanel(s));
  }
}

function atReceiver(s: Situation): Step[] {
  const reason = explain(s, '');
  const timer = timerRuns(s, `${them(s)}'s instrument is free`);
  const closing = answerClosing(s, 'cancel-last', true);
  switch (familyOf(s)) {
    case 'push-button':
      return list(timer, reason, phase('told:pn', answer(s, 'call-attention')), closing);
    case 'handle':
      return list(reason, timer, phase('cancel-free', answer(s, 'call-attention')), closing);
    case 'panel':
      return list(reason, cancelOnPanel(s));
  }
}

export const CANCEL: Procedure = {
  name: 'Cancel Line Clear',
  title: (s) => `Cancelling Line Clear for ${theTrain(s)}`,
  opensOn: (fact, { passage }) => {
    const notTaken = fact.kind === 'irregularity' && fact.code === 'grant-not-taken';
    const kept = adviceOn(fact, LINE_CLEAR_KEPT) === 'in';
    if ((notTaken || kept) && passage?.way !== 'out') return 'out';
    if (passage?.stage !== 'line-clear') return null;
    const explained =
      fact.kind === 'telephone' && fact.words.what === 'pn' && fact.way === passage.way;
    return explained || fact.kind === 'cancel-started' ? passage.way : null;
  },
  offered: ({ passage, suspended }) =>
    // On paper, an end that holds nothing can free the other from a Line Clear that it never took.
    passage ? passage.way === 'out' && passage.stage === 'line-clear' : suspended,
  endsOn: (fact) => endsEveryTrain(fact) || fact.kind === 'train-entered',
  droppable: ({ passage, suspended }, job) => suspended && !passage && job.way === 'out',
  replaces: ['despatch', 'receive'],
  steps: (s) => {
    if (s.ledger.suspended) return cancelOnPaper(s);
    const home = { control: 'home', position: 'normal' } as const;
    return s.job.way === 'out'
      ? list(lssNormal(s), recoverTicket(s), restoreSiding(s), atSender(s))
      : list(
          put(s, home, 'See that the Home control is normal', { required: true }),
          restoreSiding(s),
          atReceiver(s),
        );
  },
};
