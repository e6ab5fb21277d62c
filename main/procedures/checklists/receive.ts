/** Receiving a train. */
import { adviceOn } from '../facts.ts';
import { isTesting } from '../ledger.ts';
import { acknowledgeWarning, answer, give } from './bell-steps.ts';
import { closeSection, freeFarHandle, turnHandle } from './closing-steps.ts';
import { receiveOnPaper } from './paper/trains.ts';
import { examine } from './paused-codes.ts';
import { takePrecautions } from './precautions.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { restoreSiding, setCatchSiding } from './siding-steps.ts';
import { homeNormal, proveComplete, receiveOnSignals } from './signal-steps.ts';
import {
  awaitRepeat,
  awaits,
  endsEveryTrain,
  familyOf,
  list,
  phase,
  pnQuestions,
  say,
  sectionCloses,
  them,
  theTrain,
} from './steps.ts';

export function giveLineClear(s: Situation): Step[] {
  const text = `${them(s)} takes Line Clear: Train Coming From shows`;
  const shows = awaits(s, 'neighbour', 'line-clear-given', text, { milestone: true });
  switch (familyOf(s)) {
    case 'push-button':
      return [shows, answer(s, 'is-line-clear')];
    case 'handle':
      return list(
        turnHandle(s, 'tcf', 'is-line-clear'),
        phase('line-clear-given', {
          ...freeFarHandle(s, 'is-line-clear'),
          name: 'answer:is-line-clear',
        }),
      );
    case 'panel':
      return [shows];
  }
}

function afterArrival(s: Situation): Step[] {
  const siding = s.section.siding === 'catch' && restoreSiding(s);
  if (familyOf(s) === 'panel') {
    return list(
      { ...acknowledgeWarning(s, 'The section is clear'), required: true },
      examine(s),
      homeNormal(s, 'train-arrived'),
      siding,
      sectionCloses(s, 'neighbour', `The section closes once ${them(s)}'s controls are normal too`),
    );
  }
  return list(
    homeNormal(s, 'train-arrived'),
    proveComplete(s),
    examine(s),
    siding,
    give(s, 'call-attention'),
    say(s, { what: 'arrival' }, 'By telephone, give the arrival time'),
    closeSection(s, 'train-out', 'train-arrived'),
  );
}

function onInstrument(s: Situation): Step[] {
  // A shunt move never gets this far: the push back takes over.
  const comes = !s.ledger.passage?.train?.shunt;
  return list(
    takePrecautions(s),
    say(
      s,
      { what: 'grant', pn: s.answers.pn },
      `Grant Line Clear for ${theTrain(s)} with a private number`,
      {
        hint: 'The private number proves later that you, and nobody else, gave Line Clear.',
        questions: pnQuestions(s),
        milestone: true,
      },
    ),
    awaitRepeat(s),
    familyOf(s) === 'handle' && phase('said:grant', answer(s, 'call-attention')),
    giveLineClear(s),
    awaits(s, 'train', 'train-entered', `${theTrain(s)} leaves ${them(s)} and enters the section`, {
      para: 'BWM 3.15',
      milestone: true,
    }),
    phase(
      'train-entered',
      acknowledgeWarning(s, 'Train On Line'),
      !comes &&
        awaits(s, 'neighbour', 'told:push-back', `${them(s)} says that the move is going back`),
      familyOf(s) !== 'panel' && [
        answer(s, 'call-attention'),
        awaits(s, 'neighbour', 'told:departure', `${them(s)} gives the departure time`),
        answer(s, 'train-entering'),
      ],
      setCatchSiding(s),
      receiveOnSignals(s, 'train-arrived'),
    ),
    phase('train-arrived', afterArrival(s)),
  );
}

export const RECEIVE: Procedure = {
  name: 'Receive a train',
  title: (s) => `Receiving ${theTrain(s)} from ${them(s)}${s.ledger.suspended ? ' on paper' : ''}`,
  opensOn: (fact, ledger, section) => {
    const { passage, enquiries } = ledger;
    if (fact.kind === 'suspended') return passage?.way === 'in' ? 'in' : null;
    // When both ends ask at once, the checklists put the Up train first.
    const goesFirst = enquiries.out?.stage === 'asked' && section.direction === 'up';
    const asked = adviceOn(fact, 'ask') === 'in' && !passage && !goesFirst;
    const chosen = fact.kind === 'procedure-begun' && fact.procedure === 'receive';
    return asked || chosen || (fact.kind === 'line-clear-given' && !isTesting(ledger))
      ? 'in'
      : null;
  },
  // An enquiry that came while the section was held.
  offered: ({ passage, enquiries }) => !passage && !!enquiries.in,
  endsOn: (fact) =>
    endsEveryTrain(fact) ||
    fact.kind === 'line-clear-lapsed' ||
    adviceOn(fact, 'refuse') === 'out' ||
    adviceOn(fact, 'last-signal') === 'in',
  droppable: (ledger, job) => ledger.passage?.row !== job.row,
  replaces: ['despatch', 'cancel', 'push-back'],
  steps: (s) => (s.ledger.suspended ? receiveOnPaper(s) : onInstrument(s)),
};
