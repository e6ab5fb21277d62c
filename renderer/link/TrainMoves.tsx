import type { ReactNode } from 'react';
import type { TrainMove } from '../../preload/contract/link.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { useView } from '../live/store.ts';
import { act } from '../working/actions.ts';

const MOVES: Record<TrainMove, string> = {
  enters: 'Enters the section',
  stops: 'Stops outside',
  complete: 'Arrives complete',
};

/** In place of track circuits. */
export function TrainMoves({ view: { section } }: { view: SectionView }): ReactNode {
  const moves = useView('links').find((link) => link.section === section.id)?.trainMoves;
  if (!moves?.length) return null;
  return (
    <div className="row" role="group" aria-label="What the train does">
      <span className="quiet">Train:</span>
      {moves.map((move) => (
        <button
          key={move}
          className="small"
          onClick={() => act('link.move-train', { section: section.id, move })}
        >
          {MOVES[move]}
        </button>
      ))}
    </div>
  );
}
