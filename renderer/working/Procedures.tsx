import type { ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { enter } from './actions.ts';

export function Procedures({
  view,
  onClose,
}: {
  view: SectionView;
  onClose: () => void;
}): ReactNode {
  // Sending a train has its own form, since it needs the train's number.
  const offered = view.offered.filter(({ procedure }) => procedure !== 'despatch');
  return (
    <Dialog
      wide
      title={`Procedures that apply now: ${view.section.neighbour.name}`}
      onClose={onClose}
    >
      {offered.length === 0 && <p>None, besides the work in hand.</p>}
      <div className="procedures">
        {offered.map(({ procedure, name }) => (
          <button
            key={procedure}
            onClick={() => {
              enter(view.section.id, { type: 'begin', procedure });
              onClose();
            }}
          >
            {name}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
