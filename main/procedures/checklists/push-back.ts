/** Taking a train back into the station that it left. */
import { adviceOn } from '../facts.ts';
import { acknowledgeWarning, give } from './bell-steps.ts';
import { cancelOnPanel, explain, pressCancel } from './cancel.ts';
import { answerClosing, closeSection } from './closing-steps.ts';
import { pushBackOnPaper } from './paper/trains.ts';
import type { Procedure, Situation, Step } from './procedure.ts';
import { restoreSiding } from './siding-steps.ts';
import { homeNormal, lssNormal, proveComplete, receiveOnSignals } from './signal-steps.ts';
import {
  awaits,
  endsEveryTrain,
  familyOf,
  list,
  phase,
  put,
  say,
  them,
  theTrain,
} from './steps.ts';

const BACK = 'train-returned';

function atSender(s: Situation): Step[] {
  const family = familyOf(s);
  const advice = {
    what: 'advice',
    topic: 'push-back',
    text: `${theTrain(s)} is pushing back`,
  } as const;
  const call = give(s, 'call-attention');
  const reason = explain(s, 'Train pushed back');
  return list(
    lssNormal(s),
    call,
    say(s, advice, `By telephone, tell ${them(s)} that the train is pushing back`),
    family === 'handle' && put(s, { control: 's2', position: 'reversed' }, 'Reverse switch S2'),
    receiveOnSignals(s, BACK),
    phase(
      BACK,
      family === 'panel' && acknowledgeWarning(s, 'The section is clear'),
      homeNormal(s, BACK),
      family === 'handle' &&
        put(s, { control: 's2', position: 'normal' }, 'Put S2 back to normal', { required: true }),
      restoreSiding(s),
      family !== 'panel' && proveComplete(s),
      family === 'push-button' && pressCancel(s),
      call,
      reason,
      family === 'panel'
        ? cancelOnPanel(s)
        : list(
            say(s, { what: 'arrival' }, 'Give the arrival time'),
            closeSection(s, 'train-out', BACK),
          ),
    ),
  );
}

function atReceiver(s: Situation): Step[] {
  const panel = familyOf(s) === 'panel';
  const home = { control: 'home', position: 'normal' } as const;
  return list(
    put(s, home, 'See that the Home control is normal', { required: true }),
    restoreSiding(s),
    awaits(s, 'train', BACK, `${theTrain(s)} goes back into ${them(s)}`, { milestone: true }),
    panel && phase(BACK, acknowledgeWarning(s, 'The section is clear')),
    explain(s, ''),
    panel ? cancelOnPanel(s) : answerClosing(s, 'train-out', true),
  );
}

export const PUSH_BACK: Procedure = {
  name: 'Push back',
  title: (s) => `Pushing ${theTrain(s)} back`,
  opensOn: (fact, { passage }) => {
    const overtaken = fact.kind === 'suspended' && passage?.stage === 'returned';
    const begins = overtaken || fact.kind === BACK || adviceOn(fact, 'push-back');
    return passage && begins ? passage.way : null;
  },
  offered: ({ passage }) => passage?.way === 'out' && passage.stage === 'in-section',
  endsOn: (fact) => endsEveryTrain(fact) || fact.kind === 'train-arrived',
  replaces: ['despatch', 'receive'],
  steps: (s) => {
    if (s.ledger.suspended) return pushBackOnPaper(s);
    return s.job.way === 'out' ? atSender(s) : atReceiver(s);
  },
};
