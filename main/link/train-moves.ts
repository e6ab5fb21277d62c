/** A linked section may have no track circuits wired to it, so the screen can stand in for them. */
import type { TrainMove } from '../../preload/contract/link.ts';
import { jobOf } from '../procedures/ledger.ts';
import type { SectionState } from '../station/section-state.ts';

/** Only what a train could be expected to do now, so that a stray click invents none. */
export function trainMovesIn({ end, ledger }: SectionState): TrainMove[] {
  const unused = end.position === 'tgt' && end.train === 'none' && end.cancel === 'none';
  const mayShunt = end.controls['shunt-key'] === 'out' && !end.shuntMoveOut;
  const comesHere = end.position === 'tcf' || jobOf(ledger, 'push-back') !== undefined;
  const coming = (end.train === 'entered' && comesHere) || ledger.stray !== null;
  const moves: [TrainMove, boolean][] = [
    ['enters', (unused && !end.suspended) || mayShunt],
    ['stops', coming && end.approach === 'none' && !end.homeOff],
    ['complete', coming || end.shuntMoveOut],
  ];
  return moves.filter(([, applies]) => applies).map(([move]) => move);
}
