/** The instrument knows nothing of paper. This reads its track events in the light of the register. */
import type { Fact, FactOf } from '../facts.ts';
import type { Ledger } from '../ledger.ts';
import { holdsUnusedTicket } from '../passage.ts';

function entry({ passage, paper, suspended }: Ledger, fact: FactOf<'train-entered'>): Fact {
  if (fact.way === 'in') return fact;
  if (paper.authority) return { kind: 'left-on-authority', ...paper.authority };
  const onTicket = holdsUnusedTicket(passage) && (suspended || fact.onLineClear);
  return onTicket ? { ...fact, onLineClear: true, pastSignalAtOn: false } : fact;
}

function arrival({ passage, paper }: Ledger, fact: FactOf<'train-arrived'>): Fact {
  if (fact.onLineClear || fact.way === 'out') return fact;
  if (passage?.way === 'out' && passage.stage === 'in-section') return { kind: 'train-returned' };
  const expected = passage?.way === 'in' && passage.arrivedAt === null;
  return expected || paper.interruption || paper.relief ? { ...fact, onLineClear: true } : fact;
}

/** The other end never knew of our train, and we sent no other: that is the one it reports. */
function report({ passage, stray }: Ledger, fact: FactOf<'telephone'>): Fact {
  const { way, words } = fact;
  const isOurs = way === 'in' && !stray && passage?.way === 'out' && passage.stage === 'in-section';
  return isOurs && words.what === 'arrival' ? { ...fact, words: { ...words, stray: false } } : fact;
}

export function interpret(ledger: Ledger, fact: Fact): Fact {
  if (fact.kind === 'telephone' && ledger.suspended) return report(ledger, fact);
  if (fact.kind === 'train-entered') return entry(ledger, fact);
  return fact.kind === 'train-arrived' && ledger.suspended ? arrival(ledger, fact) : fact;
}
