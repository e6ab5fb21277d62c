/** Sending a train. */
import { adviceOn } from '../facts.ts';
import { isTesting } from '../ledger.ts';
import { acknowledgeWarning, answer, give, giveHolding, hearAcknowledged } from './bell-steps.ts';
import { answerClosing, freeFarHandle, turnHandle } from './closing-steps.ts';
import { issue } from './form-steps.ts';
import { despatchOnPaper } from './paper/trains.ts';
import { takePrecautions } from './precautions.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { MOVES } from './shunt.ts';
import { restoreSiding, setSlipSiding } from './siding-steps.ts';
import { lssNormal, takeOffLss } from './signal-steps.ts';
import {
  awaits,
  endsEveryTrain,
  familyOf,
  keyIn,
  list,
  phase,
  repeatPn,
  say,
  sectionCloses,
  them,
  theTrain,
} from './steps.ts';
import { entering, getPermission } from './talk.ts';

function enquire(s: Situation): Step[] {
  return list(
    takePrecautions(s),
    keyIn(s),
    getPermission(s, theTrain(s)),
    give(s, 'call-attention'),
    say(s, { what: 'ask' }, `By telephone, ask Line Clear for ${theTrain(s)}`, {
      hint: "Give your station's name first, and hear theirs.",
      milestone: true,
    }),
    awaits(s, 'neighbour', 'told:grant', `${them(s)} grants it with a private number`, {
      // A grant for a train that he asked for earlier does not count.
      holds: !!s.ledger.enquiries.out?.pn,
    }),
    repeatPn(s),
  );
}

export function obtainLineClear(s: Situation): Step[] {
  const obtained = { milestone: true, hint: 'Hold both until Train Going To shows.' };
  switch (familyOf(s)) {
    case 'push-button':
      return [
        giveHolding(s, 'is-line-clear', 'tgt', 'line-clear-obtained', obtained),
        hearAcknowledged(s, 'is-line-clear', 'line-clear-obtained'),
      ];
    case 'handle':
      return [freeFarHandle(s, 'is-line-clear'), turnHandle(s, 'tgt', 'is-line-clear')];
    case 'panel':
      return [
        awaits(s, 'you', 'line-clear-obtained', 'Hold BELL and TGT until the arrow is green', {
          milestone: true,
          hint: 'If nothing shows in 3 seconds, let go and check both panels.',
          moves: [{ do: 'hold', buttons: ['bell', 'tgt'] }],
        }),
      ];
  }
}

function closeByAxleCounter(s: Situation): Step[] {
  return list(
    awaits(
      s,
      'train',
      'train-arrived',
      `${theTrain(s)} runs to ${them(s)} and clears the section`,
      {
        milestone: true,
      },
    ),
    phase('train-arrived', { ...acknowledgeWarning(s, 'The section is clear'), required: true }),
    sectionCloses(s, 'neighbour', `${them(s)} puts its controls normal and the section closes`),
  );
}

function closeByBell(s: Situation): Step[] {
  return list(
    give(s, 'call-attention'),
    say(s, { what: 'departure' }, 'By telephone, give the departure time'),
    give(s, 'train-entering'),
    phase('said:departure', {
      ...answer(s, 'call-attention'),
      ...(!s.ledger.bell.awaited.in && {
        turn: 'train',
        text: `${theTrain(s)} runs to ${them(s)}, who calls when it is in`,
      }),
    }),
    awaits(s, 'neighbour', 'told:arrival', `${them(s)} gives the arrival time`, {
      milestone: true,
    }),
    answerClosing(s, 'train-out', false),
  );
}

function onInstrument(s: Situation): Step[] {
  const panel = familyOf(s) === 'panel';
  const shunts = !!s.ledger.passage?.train?.shunt;
  const memo = 'Give the driver T/806, with a written memo to come back';
  return list(
    enquire(s),
    familyOf(s) === 'handle' && phase('told:grant', give(s, 'call-attention')),
    obtainLineClear(s),
    phase(
      'line-clear-obtained',
      shunts && issue(s, 'T/806', memo, [MOVES], 'BWM Part B, shunting'),
      setSlipSiding(s),
      takeOffLss(s),
    ),
    awaits(s, 'train', 'train-entered', `${theTrain(s)} starts and enters the section`, {
      para: 'BWM 3.15',
      milestone: true,
    }),
    phase(
      'train-entered',
      panel && acknowledgeWarning(s, 'The section is occupied'),
      lssNormal(s),
      s.section.siding === 'slip' && restoreSiding(s),
      shunts &&
        awaits(s, 'you', 'begun:push-back', 'When the move is ready, bring it back', {
          moves: entering({ type: 'begin', procedure: 'push-back' }),
        }),
      panel ? closeByAxleCounter(s) : closeByBell(s),
    ),
  );
}

export const DESPATCH: Procedure = {
  name: 'Send a train',
  title: (s) => `Sending ${theTrain(s)} to ${them(s)}${s.ledger.suspended ? ' on paper' : ''}`,
  opensOn: (fact, ledger) => {
    const { passage } = ledger;
    if (fact.kind === 'suspended')
      return passage?.way === 'out' && passage.stage !== 'returned' ? 'out' : null;
    const asks = adviceOn(fact, 'ask') === 'out' && !passage;
    return asks || (fact.kind === 'line-clear-obtained' && !isTesting(ledger)) ? 'out' : null;
  },
  offered: ({ passage, enquiries, paper }) => !passage && !enquiries.in && !paper.interruption,
  endsOn: (fact) =>
    endsEveryTrain(fact) ||
    adviceOn(fact, 'refuse') === 'in' ||
    adviceOn(fact, 'last-signal') === 'out',
  droppable: (ledger, job) => ledger.passage?.row !== job.row,
  replaces: ['receive', 'cancel', 'push-back'],
  steps: (s) => (s.ledger.suspended ? despatchOnPaper(s) : onInstrument(s)),
};
