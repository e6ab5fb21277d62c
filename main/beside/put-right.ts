/** What a correction does to the shown state. The register strikes the entries through. */
import type { Job, Ledger } from '../procedures/ledger.ts';
import type { Passage } from '../procedures/passage.ts';
import type { Amendment, SectionState } from '../station/section-state.ts';

/** The state as it was before a slip. No row or message is ever numbered twice. */
export function putBack(now: SectionState, earlier: SectionState): SectionState {
  const { rows, messagesSent } = now.ledger;
  const end = { ...earlier.end, down: now.end.down };
  return {
    ...earlier,
    end,
    beats: now.beats,
    ledger: { ...earlier.ledger, rows, messagesSent },
  };
}

/** The ledger with a row's train number or private number corrected. */
export function amend(ledger: Ledger, { row, number, pn }: Amendment): Ledger {
  const amended = { ...ledger };
  const inPassage = <P extends Passage | null>(passage: P): P => {
    if (passage?.row !== row) return passage;
    const last = passage.way === 'out' ? 'lastPnReceived' : 'lastPnGiven';
    if (pn && ledger[last] === passage.pn) amended[last] = pn;
    const train = number ? { description: 'passenger', ...passage.train, number } : passage.train;
    return { ...passage, train, pn: pn ?? passage.pn };
  };
  const inJob = (job: Job): Job => (number && job.row === row ? { ...job, train: number } : job);
  amended.enquiries = { out: inPassage(ledger.enquiries.out), in: inPassage(ledger.enquiries.in) };
  amended.passage = inPassage(ledger.passage);
  amended.closed = inPassage(ledger.closed);
  amended.past = ledger.past.map(inPassage);
  amended.jobs = ledger.jobs.map(inJob);
  amended.finished = ledger.finished && inJob(ledger.finished);
  return amended;
}
