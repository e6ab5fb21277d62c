/** UFSBI and SSBPAC(D) block panels (BWM 3.5): an axle counter proves the section and closes it. */
import { holding, lineStatusOf, paired } from './end.ts';
import { answerByRelays, askByButtons, offerClosing, startCancelling } from './line-clear.ts';
import { silence } from './warnings.ts';
import { isFree, justPressed, permits, stepCounter, type FamilyRules, type Work } from './work.ts';

function pressed(work: Work): void {
  const { end } = work;
  askByButtons(work);
  if (justPressed(work, 'ackn') && end.buzzer !== 'off') silence(work);
  if (justPressed(work, 'bell', 'cancel')) permits(work, 'ask-cancel');
  if (justPressed(work, 'cancel-coop')) permits(work, 'cancel');
  if (justPressed(work, 'reset-coop')) permits(work, 'ring');
  if (justPressed(work, 'reset') && permits(work, 'reset')) {
    end.netAxles = 0 - (end.far?.netAxles ?? 0);
    stepCounter(work, 'reset');
  }
}

function evaluateAxles({ end, before, facts }: Work): void {
  const occupied = end.far
    ? end.netAxles + end.far.netAxles !== 0
    : end.occupied || end.netAxles !== before.netAxles;
  if (occupied === end.occupied) return;
  end.occupied = occupied;
  facts.push({ kind: 'axle-counter', occupied });
  // The two ends zero their counts one after the other as they restore.
  const restoring = before.suspended || end.suspended || before.far?.suspended === true;
  if (!restoring) end.buzzer = occupied ? 'entry' : 'arrival';
}

/**
 * The receiver's CANCEL only asks. The sender's panel starts the timer, with its signal already
 * locked, and the receiver's counter steps when it hears so.
 */
function cancelTogether(work: Work): void {
  const { end, before, facts } = work;
  const { far } = end;
  const agreed = far?.cancelAsked === true && paired(end) && lineStatusOf(end).cancelCoop;
  if (agreed && isFree(work, 'cancel')) startCancelling(work, null);
  if (end.position === 'tcf' && before.cancel === 'none' && end.cancel !== 'none') {
    stepCounter(work, 'cancel');
  }
  if (far?.cancelCoop && !before.far?.cancelCoop) facts.push({ kind: 'cancel-coop-seen' });
  end.cancelAsked = holding(end, 'bell', 'cancel') && isFree(work, 'ask-cancel');
}

function settle(work: Work): void {
  evaluateAxles(work);
  cancelTogether(work);
  answerByRelays(work, true);
  offerClosing(work, work.end.position === 'tcf');
}

export const PANEL: FamilyRules = { warnsSender: true, pressed, settle };
