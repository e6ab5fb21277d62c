/** Written authorities for one move, and accounting for a train that the equipment missed. */
import { adviceOn } from '../../facts.ts';
import { FAILURE_CAUSES, TOTAL_INTERRUPTION } from '../../failures.ts';
import { jobOf } from '../../ledger.ts';
import { whyNot } from '../../paper/refusals.ts';
import { ENGINE, GATES, issue, leaves, SIGNALS_AT_ON, ticketSteps } from '../form-steps.ts';
import type { Procedure, Situation, Step } from '../procedure.ts';
import { restoreSiding, setCatchSiding } from '../siding-steps.ts';
import { homeNormal, lssNormal, proveComplete, receiveOnSignals } from '../signal-steps.ts';
import { awaits, list, put, them, theTrain, tick } from '../steps.ts';
import {
  advise,
  entering,
  getPermission,
  hearsAdvice,
  noteDown,
  once,
  question,
  type Advice,
} from '../talk.ts';
import { ON_PAPER as para } from './suspend.ts';

const tellMaintainer = (s: Situation, signal: string): Step =>
  noteDown(
    s,
    'signal-reported',
    ['Report the signal to the maintainer', `${signal} failed. Reported to`],
    question('told', 'Who was told', 'ESM'),
    'BWM 8.1(e)',
  );

export const LSS_FAILED: Procedure = {
  name: 'Last Stop Signal failed: issue a ticket',
  title: (s) => `Ticket for ${theTrain(s)}: the Last Stop Signal has failed`,
  offered: ({ passage, suspended, lss }) =>
    !suspended &&
    passage?.way === 'out' &&
    passage.stage === 'line-clear' &&
    !passage.ticket &&
    lss !== 'off',
  endsOn: ({ kind }) =>
    kind === 'suspended' || kind === 'train-entered' || kind === 'section-closed',
  droppable: ({ passage }) => !passage?.ticket,
  steps: (s) =>
    list(lssNormal(s), tellMaintainer(s, 'Last Stop Signal'), ticketSteps(s, 'BWM 8.1(e)')),
};

export const PASS_SIGNAL: Procedure = {
  name: 'Home failed: authority to pass it at ON',
  title: (s) => `Taking ${theTrain(s)} past the Home at ON`,
  offered: (ledger) =>
    ledger.passage?.stage === 'in-section' &&
    (ledger.passage.way === 'in' || !!jobOf(ledger, 'push-back')) &&
    !ledger.passage.piloted,
  endsOn: ({ kind }) => kind === 'section-closed',
  droppable: () => true,
  steps: (s) => {
    const asked = [
      question('signals', 'Signal number and description', 'S1, Home'),
      question('line', 'Line number', '1'),
      GATES,
    ];
    const secured = 'Points for the reception line set, clamped and padlocked';
    return [
      tellMaintainer(s, 'Home'),
      tick(
        'points-secured',
        'Have the points set, clamped and padlocked',
        secured,
        'Form T/369(3b)',
      ),
      put(
        s,
        { control: 'home', position: 'reversed' },
        'Leave the Home control reversed, for the arrival buzzer',
      ),
      issue(s, 'T/369(3b)', 'Issue T/369(3b) to the loco pilot', asked, 'Form T/369(3b)'),
    ];
  },
};

export const RELIEF_ASKED: Advice = {
  topic: 'relief',
  text: 'A relief engine is to enter the obstructed section',
};
export const RELIEF_AGREED: Advice = {
  topic: 'relief-agreed',
  text: 'Relief engine agreed. Nothing will enter from this end',
  with: ['pn'],
};
export const RELIEF_OUT: Advice = {
  topic: 'relief-out',
  text: 'The relief engine is out of the section',
  with: ['pn'],
};

function sendRelief(s: Situation): Step[] {
  const { runaway } = s.ledger;
  const asked = [ENGINE, question('place', 'Where the obstruction is', 'km 12/4'), SIGNALS_AT_ON];
  const wait = 'Wait the goods running time and 30 minutes from the danger signal';
  const issued = issue(s, 'T/A 602', 'Issue T/A 602 to the loco pilot', asked, 'Form T/A 602');
  return list(
    getPermission(s, 'a relief engine'),
    advise(s, RELIEF_ASKED, `Ask ${them(s)} to agree to a relief engine`, { para }),
    hearsAdvice(s, RELIEF_AGREED, 'agrees with a private number', { para }),
    runaway && {
      name: 'runaway-wait',
      turn: 'timer',
      text: wait,
      para: 'G.R. 6.04',
      holds: runaway.waitEndsMs === null,
    },
    issued,
    leaves(s, 'The relief engine enters the section', para),
    advise(s, RELIEF_OUT, 'When the engine is out complete at either end, exchange a PN', {
      para,
      milestone: true,
    }),
  );
}

export const RELIEF: Procedure = {
  name: 'Send a relief engine',
  title: () => 'Relief engine into the obstructed section',
  opensOn: (fact, { suspended }) => (suspended ? adviceOn(fact, 'relief') : null),
  offered: (ledger, section) => !whyNot('agree-relief', ledger, section),
  droppable: ({ paper }) => !paper.relief,
  steps: (s) =>
    s.job.way === 'out'
      ? sendRelief(s)
      : [
          advise(s, RELIEF_AGREED, 'Agree with a private number, and let nothing enter', { para }),
          hearsAdvice(s, RELIEF_OUT, 'reports the relief engine out', { para }),
        ],
};

function suspendFor(s: Situation): Step {
  const { stray, linked, suspended } = s.ledger;
  const cause = stray || linked ? FAILURE_CAUSES['entered-without-line-clear'] : TOTAL_INTERRUPTION;
  const text = 'A train has come with no Line Clear: suspend block working';
  const moves = entering({ type: 'suspend', cause });
  return once(suspended, awaits(s, 'you', 'suspended', text, { para: 'BWM 8.1', moves }));
}

/** A train stands at the First Stop Signal, and no other checklist is there to take it in. */
export const ADMIT: Procedure = {
  name: 'Take in a train',
  title: (s) => `Taking in the train from ${them(s)}`,
  opensOn: (fact, { passage }) =>
    fact.kind === 'train-stopped' && passage?.stage !== 'in-section' && passage?.way !== 'in'
      ? 'in'
      : null,
  offered: ({ stoppedAtFss, passage }) => stoppedAtFss && !passage,
  endsOn: ({ kind }) => kind === 'instrument-restored',
  droppable: () => true,
  urgent: true,
  steps: (s) =>
    list(
      suspendFor(s),
      setCatchSiding(s),
      receiveOnSignals(s, 'train-arrived'),
      homeNormal(s, 'train-arrived'),
      proveComplete(s),
      restoreSiding(s),
    ),
};

export const SEEN_IN: Procedure = {
  name: 'Record an arrival that the track circuits missed',
  title: (s) => `Recording the arrival of ${theTrain(s)}`,
  offered: ({ passage, suspended }) => suspended && passage?.stage === 'in-section',
  endsOn: ({ kind }) => kind === 'section-closed',
  droppable: () => true,
  steps: (s) => [
    noteDown(
      s,
      'seen-in',
      [`Confirm that ${theTrain(s)} stands complete at this station`, 'Complete arrival seen by'],
      question('by', 'Last vehicle seen by', 'SM on duty'),
      'G.R. 14.10',
    ),
  ],
};

export const STRAY_OUT: Procedure = {
  name: 'Account for the train with no authority',
  title: () => 'Accounting for the train with no authority',
  offered: ({ stray, suspended }) => suspended && stray !== null,
  droppable: () => true,
  steps: (s) => [
    noteDown(
      s,
      'stray-out',
      [
        `Confirm with ${them(s)} that it is out complete`,
        'Train with no authority is out complete',
      ],
      question(
        'where',
        'Which train, where it is, and the PN received',
        'Light engine, at this station',
      ),
      'G.R. 14.10',
    ),
  ],
};
