import type { SidingKeyView } from '../../preload/contract/working.ts';
import type { Ledger } from '../procedures/ledger.ts';
import type { Section } from '../procedures/section.ts';

const WHERE = {
  in: 'In the instrument',
  out: 'With the SM',
  'to-points': 'On its way to the points',
  points: 'At the points',
  'to-station': 'On its way back',
};

function holdingUp({ controls, passage }: Ledger, { siding }: Section): string | null {
  const waiting = siding === 'slip' ? 'line-clear' : 'in-section';
  const usesPoints =
    passage?.way === (siding === 'slip' ? 'out' : 'in') && passage.stage === waiting;
  if (usesPoints && controls['siding-points'] === 'normal') {
    return siding === 'slip' ? 'the Last Stop Signal' : 'the Home signal';
  }
  if (controls['siding-key'] === 'in') return null;
  return passage ? 'closing the section' : 'Line Clear';
}

export function sidingKeyViewOf(ledger: Ledger, section: Section): SidingKeyView | null {
  if (!section.siding) return null;
  const { keySent } = ledger;
  const byHand = `by hand with ${keySent?.carrier ?? 'a pointsman'}`;
  return {
    where: WHERE[ledger.controls['siding-key']],
    sent: keySent && (keySent.means === 'by-hand' ? byHand : 'electrically'),
    holdingUp: holdingUp(ledger, section),
  };
}
