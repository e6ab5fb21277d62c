/** Comparing the two registers' last three trains and private numbers. */
import type { Ledger } from '../ledger.ts';
import type { Passage } from '../passage.ts';
import { PAST_TRAINS, type PastTrain } from '../telephone.ts';

function lastOf(passages: readonly (Passage | null)[]): PastTrain[] {
  return passages
    .filter((passage) => passage !== null)
    .slice(-PAST_TRAINS)
    .map(({ train, pn }) => ({ number: train?.number ?? null, pn }));
}

/** What this station reads out, oldest first. */
export function lastTrains({ past, passage }: Ledger): PastTrain[] {
  return lastOf([...past, passage?.enteredAt === null ? null : passage]);
}

export function trainsInWords(trains: readonly PastTrain[]): string {
  const each = trains.map(({ number, pn }) => `${number ?? 'unnamed'} (PN ${pn ?? 'none'})`);
  return each.join(', ') || 'none';
}

/**
 * With the instruments out, the other end may not know whether the train that holds the section
 * has started, so its list agrees with that train or without it.
 */
export function agreesWith({ past, passage }: Ledger, theirs: readonly PastTrain[]): boolean {
  return [lastOf(past), lastOf([...past, passage])].some(
    (ours) => trainsInWords(ours) === trainsInWords(theirs),
  );
}
