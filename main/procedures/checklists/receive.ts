/** Receiving a train. */
import { acknowledgeWarning, answer, give } from './bell-steps.ts';
import { closeSection, freeFarHandle, turnHandle } from './closing-steps.ts';
import { takePrecautions } from './precautions.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { restoreSiding, setCatchSiding } from './siding-steps.ts';
import { homeNormal, receiveOnSignals } from './signal-steps.ts';
import {
  awaits,
  familyOf,
  list,
  phase,
  pnQuestions,
  say,
  sectionCloses,
  them,
  theTrain,
  tick,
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

export function seeTailLamp(s: Situation): Step {
  const entry = `Tail lamp or board of ${theTrain(s)} seen: train complete`;
  return tick('tail-lamp', 'See the tail lamp or board on the last vehicle', entry, 'G.R. 14.10', {
    hint: 'It proves that no part of the train is left in the section.',
  });
}

function afterArrival(s: Situation): Step[] {
  const siding = s.section.siding === 'catch' && restoreSiding(s);
  if (familyOf(s) === 'panel') {
    return list(
      { ...acknowledgeWarning(s, 'The section is clear'), required: true },
      homeNormal(s, 'train-arrived'),
      siding,
      sectionCloses(s, 'neighbour', `The section closes once ${them(s)}'s controls are normal too`),
    );
  }
  return list(
    homeNormal(s, 'train-arrived'),
    seeTailLamp(s),
    siding,
    give(s, 'call-attention'),
    say(s, { what: 'arrival' }, 'By telephone, give the arrival time'),
    closeSection(s, 'train-out', 'train-arrived'),
  );
}

export const RECEIVE: Procedure = {
  name: 'Receive a train',
  title: (s) => `Receiving ${theTrain(s)} from ${them(s)}`,
  opensOn: (fact, ledger) => {
    const asked = fact.kind === 'telephone' && fact.way === 'in' && fact.words.what === 'ask';
    const begins = (asked && !ledger.passage) || fact.kind === 'line-clear-given';
    return begins && !ledger.suspended ? 'in' : null;
  },
  endsOn: (fact) =>
    fact.kind === 'suspended' ||
    fact.kind === 'line-clear-lapsed' ||
    (fact.kind === 'telephone' && fact.way === 'out' && fact.words.what === 'refuse'),
  droppable: (ledger, job) => ledger.passage?.row !== job.row,
  replaces: ['despatch', 'cancel', 'push-back'],
  steps: (s) =>
    list(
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
      awaits(s, 'neighbour', 'told:repeat', `${them(s)} repeats the private number`),
      familyOf(s) === 'handle' && phase('said:grant', answer(s, 'call-attention')),
      giveLineClear(s),
      awaits(
        s,
        'train',
        'train-entered',
        `${theTrain(s)} leaves ${them(s)} and enters the section`,
        {
          para: 'BWM 3.15',
          milestone: true,
        },
      ),
      phase(
        'train-entered',
        acknowledgeWarning(s, 'Train On Line'),
        familyOf(s) !== 'panel' && [
          answer(s, 'call-attention'),
          awaits(s, 'neighbour', 'told:departure', `${them(s)} gives the departure time`),
          answer(s, 'train-entering'),
        ],
        setCatchSiding(s),
        receiveOnSignals(s, 'train-arrived'),
      ),
      phase('train-arrived', afterArrival(s)),
    ),
};
