/** Sending, receiving and taking back a train on Paper Line Clear. */
import type { Passage } from '../../passage.ts';
import { GATES, recoverTicket, ticketSteps } from '../form-steps.ts';
import { examine } from '../paused-codes.ts';
import type { Situation, Step } from '../procedure.ts';
import { restoreSiding, setCatchSiding, setSlipSiding } from '../siding-steps.ts';
import { homeNormal, proveComplete, receiveOnSignals } from '../signal-steps.ts';
import {
  awaitRepeat,
  awaits,
  givePn,
  list,
  pnQuestions,
  repeatPn,
  say,
  them,
  theTrain,
} from '../steps.ts';
import {
  advise,
  entering,
  getPermission,
  once,
  optional,
  seenByEye,
  tellControl,
} from '../talk.ts';
import { isReady, ON_PAPER as para } from './suspend.ts';

/** The checklist's own train, once it holds the section. */
function own({ ledger: { passage }, job }: Situation): Passage | null {
  return passage?.row === job.row ? passage : null;
}

/** These are past when the checklist opens on a train that the failure overtook. */
function reached(done: boolean, step: Step): Step {
  return once(done, { ...step, para, milestone: true });
}

function closes(s: Situation, step: Step): Step {
  return reached(s.ledger.closed?.row === s.job.row, step);
}

const hasLeft = (s: Situation): boolean => typeof own(s)?.enteredAt === 'number';
const isIn = (s: Situation): boolean => typeof own(s)?.arrivedAt === 'number';

/** The SM put the suspension's checklist aside, and no grant or ticket can come without it. */
function makeReady(s: Situation): Step | false {
  const { ledger, job } = s;
  if (isReady(ledger) || ledger.paper.interruption || hasLeft(s) || ledger.closed?.row === job.row)
    return false;
  const text = 'First exchange names, the last three trains and the suspension messages';
  const moves = entering({ type: 'begin', procedure: 'suspend' });
  return { name: 'make-ready', turn: 'you', text, para, holds: false, required: true, moves };
}

/** No ticket can be issued on it. */
function cancelWithoutPn(s: Situation): Step | false {
  const passage = own(s);
  if (passage?.stage !== 'line-clear' || (passage.pn && passage.train)) return false;
  const text = 'This Line Clear has no private number: cancel it, and ask afresh';
  const moves = entering({ type: 'begin', procedure: 'cancel' });
  return { name: 'no-pn', turn: 'you', text, para, holds: false, required: true, moves };
}

function ofVhf({ ledger }: Situation): string | undefined {
  return ledger.paper.means === 'VHF set'
    ? 'VHF is never the sole means where passenger trains run, and needs a supervisor after 3 hours.'
    : undefined;
}

export function despatchOnPaper(s: Situation): Step[] {
  const train = theTrain(s);
  const { direction } = s.section;
  return list(
    makeReady(s),
    cancelWithoutPn(s),
    getPermission(s, train),
    say(s, { what: 'ask' }, `Ask Line Clear for ${train}, ${direction}, in full`, {
      para,
      hint: 'Give its full number, description and direction.',
      warning: ofVhf(s),
    }),
    reached(
      own(s) !== null,
      awaits(s, 'neighbour', 'told:grant', `${them(s)} grants it with a private number`),
    ),
    own(s)?.onPaper !== false && repeatPn(s, { para }),
    setSlipSiding(s),
    ticketSteps(s, para),
    reached(
      hasLeft(s),
      seenByEye(
        s,
        awaits(s, 'train', 'train-entered', `${train} leaves on its ticket`),
        'seen-leave',
      ),
    ),
    say(s, { what: 'departure' }, 'Give the departure time in full', { para }),
    s.section.siding === 'slip' && restoreSiding(s),
    tellControl(s, `the departure of ${train}`, para),
    closes(s, awaits(s, 'neighbour', 'told:arrival', `${them(s)} reports ${train} in complete`)),
  );
}

function takeIn(s: Situation, arrived: string): Step[] {
  const steps = receiveOnSignals(s, arrived).map((step) =>
    step.turn === 'train' ? seenByEye(s, step, 'seen-in') : step,
  );
  return list(
    steps.map((step) => (step.name === arrived ? reached(isIn(s), step) : step)),
    homeNormal(s, arrived).map((step) => ({ ...step, after: undefined })),
    proveComplete(s),
    examine(s),
    restoreSiding(s),
    tellControl(s, `the arrival of ${theTrain(s)}`, para),
    closes(s, say(s, { what: 'arrival' }, 'Give the arrival time in full')),
  );
}

export function receiveOnPaper(s: Situation): Step[] {
  const train = theTrain(s);
  const grant = say(
    s,
    { what: 'grant', pn: s.answers.pn },
    `Grant Line Clear for ${train} with a private number`,
    {
      questions: [GATES, ...pnQuestions(s)],
      warning: ofVhf(s),
      hint: 'See first that the line on which it will come in is clear.',
    },
  );
  const { gates } = s.answers;
  const noted = gates
    ? entering({ type: 'confirm', what: 'gates', text: `Gates closed: ${gates}` })
    : [];
  return list(
    makeReady(s),
    reached(own(s) !== null, { ...grant, moves: [...noted, ...(grant.moves ?? [])] }),
    own(s)?.onPaper !== false && awaitRepeat(s),
    reached(
      hasLeft(s),
      awaits(s, 'neighbour', 'told:departure', `${them(s)} gives the departure time`),
    ),
    setCatchSiding(s),
    takeIn(s, 'train-arrived'),
  );
}

/** The topic by which the receiver says that he keeps a Line Clear which the sender never took. */
export const LINE_CLEAR_KEPT = 'line-clear-kept';

export function cancelOnPaper(s: Situation): Step[] {
  const text = 'Give the reason for cancelling, and a private number';
  const heldThere = optional('cancels', `Private number that ${them(s)} holds, if not its last`);
  return s.job.way === 'out'
    ? list(
        recoverTicket(s),
        restoreSiding(s),
        givePn(s, text, 'Train not ready', { para, questions: own(s) ? [] : [heldThere] }),
        awaitRepeat(s),
      )
    : list(
        awaits(s, 'neighbour', 'told:pn', `${them(s)} cancels with a private number`, { para }),
        repeatPn(s, { para }),
        restoreSiding(s),
      );
}

export function pushBackOnPaper(s: Situation): Step[] {
  const train = theTrain(s);
  const advice = { topic: 'push-back', text: `${train} is pushing back` };
  return s.job.way === 'out'
    ? list(
        advise(s, advice, `Tell ${them(s)} that ${train} is pushing back`, { para }),
        takeIn(s, 'train-returned'),
      )
    : list(
        closes(
          s,
          awaits(s, 'neighbour', 'told:arrival', `${them(s)} reports ${train} back complete`),
        ),
        homeNormal(s, 'told:arrival'),
        restoreSiding(s),
      );
}
