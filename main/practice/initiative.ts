/** What a good SM begins of his own accord, since no checklist opens for it. */
import type { Place } from '../procedures/checklists/checklist.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import type { Entry } from '../procedures/entries.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { ProcedureId } from '../procedures/procedure-ids.ts';

/** What he knows that is not in his register. */
export interface Outlook {
  /** The train that has come in here has no tail lamp. */
  noLamp?: boolean;
  /** Nothing at all is in the section. */
  sectionEmpty?: boolean;
  /** The other SM is doing nothing, and no train or timer is running. */
  standstill?: boolean;
  /** The other instrument is off Line Closed, and no step in hand here will let it close. */
  leftOpenThere?: boolean;
  /** On paper, the other station is keeping this Line Clear for a train from here. */
  keptThere?: { pn: string | null };
}

export function standsHere({ passage }: Ledger): boolean {
  return passage?.stage === (passage?.way === 'in' ? 'arrived' : 'returned');
}

export function initiativeOf({ ledger, section }: Place, outlook: Outlook): Entry | null {
  const { failures, suspended, jobs, enquiries, passage } = ledger;
  // Only the sender can take a Line Clear back, even one that he never obtained.
  if (suspended && outlook.standstill && outlook.keptThere && !passage && !enquiries.out) {
    const reason = 'No train is coming on that Line Clear';
    const cancels = outlook.keptThere.pn ?? undefined;
    return { type: 'say', speech: { what: 'pn', reason, cancels } };
  }
  const waitingTrain = enquiries.out?.train ?? undefined;
  const calledFor: Partial<Record<ProcedureId, boolean>> = {
    'free-handle': outlook.leftOpenThere,
    despatch: jobs.length === 0 && !!waitingTrain,
    receive: jobs.length === 0,
    'seen-without-tail-lamp': standsHere(ledger) && outlook.noLamp,
    reset: standsHere(ledger) && !suspended,
    suspend: failures.length > 0 && !suspended,
    'stray-out': outlook.sectionEmpty,
  };
  const procedure = offeredIn(ledger, section).find((each) => calledFor[each]);
  if (!procedure) return null;
  return { type: 'begin', procedure, train: procedure === 'despatch' ? waitingTrain : undefined };
}
