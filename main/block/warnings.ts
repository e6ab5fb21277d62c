/** The audible warnings of entry and arrival (BWM 3.15, 3.16). */
import { keyIn, type End } from './end.ts';
import { justPressed, type Work } from './work.ts';

export function silence({ end, facts }: Work): void {
  end.buzzer = 'off';
  end.entryHeard = end.position === 'tcf';
  facts.push({ kind: 'warning-acknowledged' });
}

/** The sender's buzzer waits for the receiver, unless the receiver cannot answer it. */
function bellSilences(end: End): boolean {
  const waitsForReceiver =
    end.position === 'tgt' && end.held === 'no' && !end.suspended && end.far !== null;
  return end.buzzer === 'entry' && keyIn(end) && !waitsForReceiver;
}

export function silenceByBell(work: Work): void {
  if (justPressed(work, 'bell') && bellSilences(work.end)) silence(work);
}
