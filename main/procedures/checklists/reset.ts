/** The axle counter's co-operative reset. */
import { FAMILY } from '../../block/controls.ts';
import { adviceOn } from '../facts.ts';
import { acknowledgeWarning } from './bell-steps.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { awaits, list, phase, put, them, tick } from './steps.ts';
import { advise, hearsAdvice, type Advice } from './talk.ts';

const para = 'BWM Part B, axle counter';

/** The topic says which end has the evaluator, as the one that asks sees it. */
export function resetAsked(byAsker: boolean): Advice {
  return {
    topic: byAsker ? 'reset-here' : 'reset-there',
    text: 'The axle counter shows occupied with the section clear: reset asked',
    with: ['pn', 'last-train'],
  };
}

const AGREED: Advice = {
  topic: 'reset-agreed',
  text: 'The section is proved clear: reset agreed',
  with: ['pn', 'last-train'],
};
const READY: Advice = { topic: 'reset-ready', text: 'Reset key turned: co-operation asked' };
const HOLDING: Advice = { topic: 'reset-coop', text: 'Holding reset co-operation' };

function resets(s: Situation): Step[] {
  return list(
    put(s, { control: 'reset-key', position: 'in' }, 'Insert and turn the reset key', { para }),
    advise(s, READY, `Ask ${them(s)} to co-operate`, { para }),
    hearsAdvice(s, HOLDING, 'holds reset co-operation', { para }),
    awaits(s, 'you', 'line:free', 'With the co-operation lamp lit, press Reset', {
      para,
      milestone: true,
      hint: 'If the line still shows occupied afterwards, suspend block working.',
      moves: [{ do: 'hold', buttons: ['reset'] }],
    }),
    phase('line:free', put(s, { control: 'reset-key', position: 'out' }, 'Take out the reset key')),
  );
}

function cooperates(s: Situation): Step[] {
  const tell = advise(s, HOLDING, '').moves ?? [];
  return [
    hearsAdvice(s, READY, 'turns the reset key', { para }),
    awaits(s, 'you', 'line:free', `Hold Reset co-op while ${them(s)} resets`, {
      para,
      milestone: true,
      moves: [{ do: 'hold', buttons: ['reset-coop'] }, ...tell],
    }),
  ];
}

export const RESET: Procedure = {
  name: 'Reset the axle counter',
  title: () => 'Resetting the axle counter',
  opensOn: (fact) => adviceOn(fact, 'reset-here', 'reset-there'),
  offered: ({ lineOccupied, passage, controls }, { make }) =>
    FAMILY[make] === 'panel' &&
    lineOccupied &&
    passage?.stage !== 'in-section' &&
    controls['shunt-key'] === 'in',
  endsOn: ({ kind }) => kind === 'suspended',
  droppable: () => true,
  steps: (s) => {
    const asks = s.job.way === 'out';
    const resetsHere = asks ? s.section.evaluator : s.job.marks.includes('told:reset-there');
    const entry = 'Last train or shunt move proved complete, and the section clear';
    return list(
      tick('proved-clear', 'Prove that the last train or move is out complete', entry, para, {
        hint: 'By its tail lamp or board, or by a PN from the station that saw it.',
      }),
      asks
        ? [
            advise(s, resetAsked(resetsHere), "Give the last train's particulars and a PN", {
              para,
            }),
            hearsAdvice(s, AGREED, 'confirms it with a private number', { para }),
          ]
        : advise(s, AGREED, 'Confirm it with a private number', { para }),
      resetsHere ? resets(s) : cooperates(s),
      !s.ledger.suspended && phase('line:free', acknowledgeWarning(s, 'The section is clear')),
    );
  },
};
