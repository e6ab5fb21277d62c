/**
 * The life of one Line Clear, which all three families share. The receiver shows TCF before the
 * sender can show TGT, and leaves it only when the sender can no longer use it.
 */
import { holding, LINE_CLOSED, paired, type Counter } from './end.ts';
import { isFree, justPressed, permits, stepCounter, type Work } from './work.ts';

export function ask({ end }: Work): void {
  end.asked += 1;
  end.asking = true;
}

export function giveLineClear({ end, facts }: Work): void {
  end.position = 'tcf';
  end.answered = end.far?.asked ?? end.answered;
  end.asking = false;
  facts.push({ kind: 'line-clear-given' });
}

export function takeLineClear({ end, facts }: Work): void {
  end.position = 'tgt';
  end.asking = false;
  facts.push({ kind: 'line-clear-obtained' });
}

export function startCancelling(work: Work, counter: Counter | null): void {
  work.end.cancel = 'running';
  work.facts.push({ kind: 'cancel-started' });
  if (counter) stepCounter(work, counter);
}

export function endCancelTimer({ end, facts }: Work): void {
  if (end.cancel !== 'running') return;
  end.cancel = 'free';
  facts.push({ kind: 'cancel-free' });
}

export function offerClosing(work: Work, offered: boolean): void {
  work.end.closing = offered && isFree(work, 'offer-closing');
  work.end.sealed ||= work.end.closing;
}

export function close({ end, facts }: Work): void {
  if (end.train === 'returned') facts.push({ kind: 'pushed-back' });
  if (end.train === 'none') {
    facts.push({ kind: end.cancel === 'none' ? 'line-clear-lapsed' : 'cancelled' });
  }
  facts.push({ kind: 'section-closed' });
  Object.assign(end, LINE_CLOSED);
}

/** BELL with TGT, on push-button instruments and panels alike. */
export function askByButtons(work: Work): void {
  if (justPressed(work, 'bell', 'tgt') && permits(work, 'ask-line-clear')) ask(work);
}

/** Push-button instruments and panels answer each other with no action by the far SM. */
export function answerByRelays(work: Work, senderAgrees: boolean): void {
  const { end } = work;
  const closes = end.position === 'tgt' ? senderAgrees : !paired(end);
  if (closes && isFree(work, 'close')) close(work);

  if (!holding(end, 'bell', 'tgt') || !end.far) end.asking = false;
  if (isFree(work, 'take-line-clear')) takeLineClear(work);
  else if (isFree(work, 'give-line-clear')) giveLineClear(work);
}
