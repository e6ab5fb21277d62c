/** What the SM, or a contact on the railway's instrument, says has happened. */
import { signalOf } from '../procedures/bell-exchange.ts';
import type { EntryContext } from '../procedures/entries.ts';
import { shuntsWithoutKey } from '../procedures/ledger.ts';
import { enter, follow, take, type SectionStep } from '../station/stepping.ts';
import type { Report } from '../station/section-state.ts';

export function takeReport(step: SectionStep, report: Report, context: EntryContext): void {
  const { ledger } = step.state;
  if (report.type === 'entry') return enter(step, report.entry, context);
  if (report.type === 'bell') {
    return take(step, [signalOf(ledger, report.way, report.groups)], context);
  }
  const sighting = report.type === 'sighting' ? report.sighting : null;
  if (sighting === 'train-left-here' && shuntsWithoutKey(ledger)) {
    return takeReport(step, { type: 'sighting', sighting: 'shunt-move:out' }, context);
  }
  // The receiver is told of a cancellation, and then sees only that the section closes.
  const withdrawn = ledger.passage?.way === 'in' && ledger.passage.withdrawal !== null;
  if (withdrawn && sighting === 'section-closed' && step.state.end.train === 'none') {
    follow(step, { type: 'sighting', sighting: 'cancel-free' }, context);
  }
  follow(step, report, context);
}
