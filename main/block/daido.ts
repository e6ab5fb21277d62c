/** Daido handle instruments (BWM 3.2): each move of the handle needs the far end's prolonged beat. */
import { holding, keyIn, paired, type BlockPosition } from './end.ts';
import {
  ask,
  close,
  giveLineClear,
  offerClosing,
  startCancelling,
  takeLineClear,
} from './line-clear.ts';
import { silenceByBell } from './warnings.ts';
import { isFree, justPressed, permits, type FamilyRules, type Work } from './work.ts';

const MOVES = {
  tcf: { operation: 'give-line-clear', make: giveLineClear },
  tgt: { operation: 'take-line-clear', make: takeLineClear },
  closed: { operation: 'close', make: close },
} as const;

export function turnHandle(work: Work, to: BlockPosition): void {
  if (to === work.end.position) return;
  if (permits(work, 'turn-handle', MOVES[to].operation)) MOVES[to].make(work);
}

function pressed(work: Work): void {
  const { end } = work;
  silenceByBell(work);
  if (!justPressed(work, 'bell', 'pb2') || !keyIn(end)) return;
  if (end.position === 'closed') {
    if (end.asking && paired(end)) work.facts.push({ kind: 'request-withdrawn' });
    // A fresh beat frees the far handle to go back, so the earlier request must die with it.
    end.asking = false;
    const farIsOpen = end.far !== null && end.far.position !== 'closed';
    if (farIsOpen ? isFree(work, 'ask-line-clear') : permits(work, 'ask-line-clear')) ask(work);
  } else if (end.position === 'tgt' || end.far?.position === 'tgt') {
    permits(work, 'offer-closing');
  }
}

function settle(work: Work): void {
  const { end, before, facts } = work;
  if (end.controls.s1 === 'reversed' && end.train === 'none' && isFree(work, 'cancel')) {
    startCancelling(work, 's1');
  }
  if (end.position === 'tgt' && end.buzzer === 'entry' && paired(end) && end.far?.entryHeard) {
    end.buzzer = 'off';
  }
  offerClosing(work, holding(end, 'bell', 'pb2') && isFree(work, 'start-closing'));

  if (end.far?.prolongedBeat && !before.far?.prolongedBeat) facts.push({ kind: 'handle-freed' });
  if (end.far && end.far.position !== end.farHandle) {
    end.farHandle = end.far.position;
    facts.push({ kind: 'far-handle-turned' });
  }
}

export const DAIDO: FamilyRules = { warnsSender: true, pressed, settle };
