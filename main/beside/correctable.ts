import type { Correctable } from '../../preload/contract/beside.ts';
import { correctionIn } from '../register/corrections.ts';
import type { Station } from '../station/station.ts';

/** The train number and private number of the train in hand, or of the last one. */
export function correctableIn(station: Station, id: string): Correctable[] {
  const { passage, enquiries, closed } = station.state(id).ledger;
  const inHand = passage ?? enquiries.out ?? enquiries.in ?? closed;
  if (!inHand) return [];
  const row = station.register.row(id, inHand.row);
  const struck = row
    .filter(({ kind }) => kind === 'correction')
    .map(correctionIn)
    .flatMap(({ field, of }) => (field === 'struck' ? of : []));
  const standing = row.filter(({ kind, seq }) => kind !== 'correction' && !struck.includes(seq));
  const first = standing[0];
  const grant = standing.findLast(({ detail }) => JSON.parse(detail).words?.what === 'grant');
  const found: Correctable[] = [];
  if (first) found.push({ field: 'train', of: first.seq, value: inHand.train?.number ?? '' });
  if (grant) found.push({ field: 'pn', of: grant.seq, value: inHand.pn ?? '' });
  return found;
}
