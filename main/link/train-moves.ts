/** A linked section may have no track circuits wired to it, so the screen can stand in for them. */
import type { TrainMove } from '../../preload/contract/link.ts';
import { jobOf } from '../procedures/ledger.ts';
import { holdsUnusedTicket } from '../procedures/passage.ts';
import type { SectionState } from '../station/section-state.ts';

/** Only what a train could be expected to do now, so that a stray click invents none. */
export function trainMovesIn({ end, ledger }: SectionState): TrainMove[] {
  const { passage, paper, stray } = ledger;
  const unused = passage?.stage === 'line-clear' && ledger.cancel === 'none';
  const mayStart =
    unused && (ledger.suspended ? holdsUnusedTicket(passage) : passage.way === 'out');
  const mayShunt = end.controls['shunt-key'] === 'out' && !end.shuntMoveOut;
  const comesHere = passage?.way === 'in' || jobOf(ledger, 'push-back') !== undefined;
  const cameUnproved = !ledger.suspended && ledger.failures.includes('no-arrival-buzzer');
  const coming =
    (passage?.stage === 'in-section' && comesHere && !cameUnproved) ||
    stray !== null ||
    !!paper.interruption ||
    !!paper.relief?.authorised;
  const moves: [TrainMove, boolean][] = [
    ['enters', mayStart || mayShunt || paper.authority !== null],
    ['stops', coming && end.approach === 'none' && !end.homeOff],
    ['complete', coming || end.shuntMoveOut],
  ];
  return moves.filter(([, applies]) => applies).map(([move]) => move);
}
