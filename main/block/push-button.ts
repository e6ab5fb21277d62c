/** Kyosan and Podanur push-button instruments (BWM 3.3). */
import { holding } from './end.ts';
import {
  answerByRelays,
  askByButtons,
  endCancelTimer,
  offerClosing,
  startCancelling,
} from './line-clear.ts';
import { silenceByBell } from './warnings.ts';
import { isFree, justPressed, permits, type FamilyRules, type Work } from './work.ts';

function pressed(work: Work): void {
  silenceByBell(work);
  askByButtons(work);
  if (justPressed(work, 'panel-lamp')) work.facts.push({ kind: 'indications-checked' });
  if (justPressed(work, 'bell', 'line-closed')) permits(work, 'start-closing', 'offer-closing');
  if (justPressed(work, 'bell', 'cancel') && permits(work, 'cancel')) {
    startCancelling(work, 'cancel');
    // The timer waits for a train that may have started; this one is proved to be back.
    if (work.end.train === 'returned') endCancelTimer(work);
  }
}

function settle(work: Work): void {
  const closingCode = holding(work.end, 'bell', 'line-closed') && isFree(work, 'start-closing');
  offerClosing(work, closingCode && work.end.position === 'tcf');
  // After an arrival the receiver closes alone. Anything else takes both SMs.
  answerByRelays(work, closingCode || work.end.train === 'arrived');
}

export const PUSH_BUTTON: FamilyRules = { warnsSender: false, pressed, settle };
