/** Daido: one handle is at Line Closed and the other is not, and only a prolonged beat frees it. */
import { FAMILY } from '../../block/controls.ts';
import { adviceOn } from '../facts.ts';
import { isAtRest } from '../ledger.ts';
import { turnWhenFreed } from './closing-steps.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { awaits, endsEveryTrain, list, them } from './steps.ts';
import { advise, entering, type Advice } from './talk.ts';

const TURN_BACK: Advice = {
  topic: 'handle-back',
  text: 'My handle is at Line Closed: turn yours there on my prolonged beat',
};

function atClosedEnd(s: Situation): Step[] {
  const train = s.ledger.enquiries.out?.train;
  return list(
    advise(s, TURN_BACK, `By telephone, ask ${them(s)} to turn the handle back to Line Closed`, {
      hint: 'Line Clear can be asked only with both handles there.',
    }),
    awaits(s, 'you', 'far-handle-turned', 'Hold PB1 and PB2 until the galvanometer flicks', {
      milestone: true,
      moves: [{ do: 'hold', buttons: ['bell', 'pb2'] }],
    }),
    !!train &&
      awaits(s, 'you', 'begun:despatch', `Start again with ${train.number}`, {
        moves: entering({ type: 'begin', procedure: 'despatch', train }),
      }),
  );
}

export const FREE_HANDLE: Procedure = {
  name: "Free the other station's handle",
  title: () => 'Handles back to Line Closed',
  opensOn: (fact, { passage }) => {
    if (fact.kind === 'request-withdrawn') return 'out';
    return passage && adviceOn(fact, TURN_BACK.topic) === 'in' ? 'in' : null;
  },
  offered: (ledger, { make, wayOfWorking }) =>
    FAMILY[make] === 'handle' && wayOfWorking !== 'beside' && isAtRest(ledger),
  endsOn: (fact) =>
    endsEveryTrain(fact) ||
    ['line-clear-obtained', 'line-clear-given', 'train-entered'].includes(fact.kind),
  droppable: () => true,
  replaces: ['despatch', 'testing', 'testing-back'],
  steps: (s) =>
    s.job.way === 'out'
      ? atClosedEnd(s)
      : [turnWhenFreed(s, 'closed', s.job.marks.includes('handle-freed'))],
};
