/** What a good SM begins of his own accord, since no checklist opens for it. */
import type { Place } from '../procedures/checklists/checklist.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import type { ProcedureId } from '../procedures/procedure-ids.ts';

/** `lampMissing`: a train has come in with no tail lamp, and he has not yet acted on it. */
export function procedureCalledFor(
  { ledger, section }: Place,
  lampMissing: boolean,
): ProcedureId | undefined {
  const { passage, failures, suspended, jobs } = ledger;
  const cameIn =
    passage?.way === 'in' ? passage.stage === 'arrived' : passage?.stage === 'returned';
  const calledFor: Partial<Record<ProcedureId, boolean>> = {
    'seen-without-tail-lamp': cameIn && lampMissing,
    reset: cameIn && !suspended,
    suspend: failures.length > 0 && !suspended,
    receive: jobs.length === 0,
  };
  return offeredIn(ledger, section).find((procedure) => calledFor[procedure]);
}
