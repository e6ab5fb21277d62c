/** Testing the instruments with the signal staff: Line Clear taken and cancelled, each way in turn. */
import { adviceOn, signalled, type Fact } from '../facts.ts';
import { isAtRest, type Job, type Ledger } from '../ledger.ts';
import { give } from './bell-steps.ts';
import { obtainLineClear } from './despatch.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { giveLineClear } from './receive.ts';
import { setSlipSiding } from './siding-steps.ts';
import { takeOffLss } from './signal-steps.ts';
import { awaits, list, phase, put, them } from './steps.ts';
import { advise, entering, hearsAdvice, noteDown, question, type Advice } from './talk.ts';

const para = 'BWM Part B, testing';
const OTHER_WAY: Advice = {
  topic: 'test-back',
  text: 'Test correct this way: repeat it from your end',
};
const OVER: Advice = { topic: 'test-over', text: 'Test correct both ways' };
const TESTER = question('by', 'Name and post of the tester', 'Sample ESM');

function giveAndSeeCancelled(s: Situation): Step[] {
  const text = `${them(s)} cancels it with a private number`;
  return list(giveLineClear(s), awaits(s, 'neighbour', 'told:pn', text, { para }));
}

function takeAndCancel(s: Situation): Step[] {
  return list(
    obtainLineClear(s),
    phase('line-clear-obtained', setSlipSiding(s), takeOffLss(s)),
    awaits(s, 'you', 'begun:cancel', 'The signal is off: now cancel Line Clear', {
      para,
      milestone: true,
      on: ['begun:cancel', 'cancel-started'],
      moves: entering({ type: 'begin', procedure: 'cancel' }),
    }),
    awaits(s, 'timer', 'section-closed', 'The section closes', { para, milestone: true }),
    phase(
      'section-closed',
      awaits(s, 'you', 'lss:reversed', 'Try the Last Stop Signal: it must stay at ON', {
        para,
        hint: 'The refusal is the proof. If the signal clears, suspend block working.',
        moves: [{ do: 'set', control: 'lss', position: 'reversed' }],
      }),
    ),
    phase('section-closed', put(s, { control: 'lss', position: 'normal' }, 'Put its control back')),
  );
}

const TEST = {
  title: (s: Situation) => `Testing with ${them(s)}`,
  // A real train ends a test that was left unfinished, and so does Line Clear taken the wrong way.
  endsOn: (fact: Fact, { way }: Job) =>
    fact.kind === 'suspended' ||
    fact.kind === 'train-entered' ||
    fact.kind === (way === 'out' ? 'line-clear-given' : 'line-clear-obtained') ||
    !!adviceOn(fact, 'ask'),
  droppable: ({ passage }: Ledger) => !passage,
};

export const TESTING: Procedure = {
  ...TEST,
  name: 'Test the instruments',
  opensOn: (fact, ledger) => (isAtRest(ledger) ? signalled(fact, 'testing') : null),
  offered: (ledger) => isAtRest(ledger) && ledger.jobs.length === 0,
  steps: (s) =>
    s.job.way === 'out'
      ? list(
          noteDown(
            s,
            'tester',
            ['Name the signal staff who are testing', 'Test made by'],
            TESTER,
            para,
          ),
          give(s, 'testing'),
          takeAndCancel(s),
          advise(s, OTHER_WAY, `Ask ${them(s)} to repeat the test the other way`, { para }),
        )
      : list(giveAndSeeCancelled(s), hearsAdvice(s, OTHER_WAY, 'asks for the other way', { para })),
};

export const TESTING_BACK: Procedure = {
  ...TEST,
  name: 'Test the instruments the other way',
  opensOn: (fact, { passage }) => {
    const way = passage ? null : adviceOn(fact, OTHER_WAY.topic);
    return way && (way === 'in' ? 'out' : 'in');
  },
  replaces: ['testing'],
  steps: (s) =>
    s.job.way === 'out'
      ? list(takeAndCancel(s), advise(s, OVER, `Tell ${them(s)} the result`, { para }))
      : list(
          giveAndSeeCancelled(s),
          hearsAdvice(s, OVER, 'gives the result', { para }),
          noteDown(
            s,
            'test-signed',
            ['Sign the entry with the tester', 'Tested both ways. Signed by the SM and'],
            TESTER,
            para,
          ),
        ),
};
