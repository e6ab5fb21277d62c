/** What the SM, or a contact on the railway's instrument, says has happened. */
import { signalOf } from '../procedures/bell-exchange.ts';
import type { EntryContext } from '../procedures/entries.ts';
import { enter, follow, take, type SectionStep } from '../station/stepping.ts';
import type { Report } from '../station/section-state.ts';

export function takeReport(step: SectionStep, report: Report, context: EntryContext): void {
  const { ledger } = step.state;
  if (report.type === 'entry') return enter(step, report.entry, context);
  if (report.type === 'bell') {
    return take(step, [signalOf(ledger, report.way, report.groups)], context);
  }
  // The receiver is told of a cancellation, and then sees only that the section closes.
  const withdrawn = ledger.passage?.way === 'in' && ledger.passage.withdrawal !== null;
  const closes = report.type === 'sighting' && report.sighting === 'section-closed';
  if (withdrawn && closes && step.state.end.train === 'none') {
    follow(step, { type: 'sighting', sighting: 'cancel-free' }, context);
  }
  follow(step, report, context);
}
