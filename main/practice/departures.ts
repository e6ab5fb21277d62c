/** What a loco pilot takes as his authority to enter the section. */
import { isTesting, jobOf, type Ledger } from '../procedures/ledger.ts';
import { holdsUnusedTicket } from '../procedures/passage.ts';
import type { WordsOf } from '../procedures/telephone.ts';
import type { SectionState } from '../station/section-state.ts';

export type Movement = 'train' | 'shunt' | 'relief';

function shuntIsDue(ledger: Ledger): boolean {
  const marks = (jobOf(ledger, 'shunt') ?? jobOf(ledger, 'stuck-key'))?.marks ?? [];
  return marks.includes('form:T/806') && !marks.includes('shunt-move:out');
}

/** What is ready to leave this end, if anything. */
export function movementDue({ end, ledger }: SectionState): Movement | null {
  const { passage, paper } = ledger;
  if (paper.authority) return paper.authority.form === 'T/A 602' ? 'relief' : 'train';
  if (isTesting(ledger) || jobOf(ledger, 'cancel') || ledger.obstruction) return null;
  const onTicket = holdsUnusedTicket(passage) && passage?.ticket?.state === 'signed';
  if (end.lssOff || onTicket) return 'train';
  return shuntIsDue(ledger) ? 'shunt' : null;
}

/** What the engine that is about to leave carries for the other SM, in a total interruption. */
export function papersCarried({ paper, lastPnGiven: pn }: Ledger): WordsOf<'papers'> | undefined {
  const { interruption, authority } = paper;
  if (!interruption || !authority || !pn) return undefined;
  if (authority.form === 'T/B 602') {
    return { what: 'papers', form: 'T/B 602', pn, text: 'Line Clear asked for the waiting trains' };
  }
  const text = 'Conditional Line Clear for the waiting trains';
  return interruption.way === 'in' ? { what: 'papers', form: 'T/F 602', pn, text } : undefined;
}
