import './help.css';
import type { ReactNode } from 'react';
import { Dialog } from '../kit/Dialog.tsx';
import { showCard } from '../live/screen.ts';
import { dispatch, useStore } from '../live/store.ts';
import { useChosenView } from '../working/actions.ts';
import { BellCard } from './BellCard.tsx';
import { KeysCard } from './KeysCard.tsx';

const close = (): void => void dispatch(showCard(null));

export function Cards(): ReactNode {
  const card = useStore(({ screen }) => screen.card);
  const view = useChosenView();
  if (!card || !view) return null;
  const keys = card === 'keys';
  return (
    <Dialog
      key={card}
      wide
      title={keys ? 'Keyboard and mouse' : `Bell code: ${view.section.neighbour.name}`}
      onClose={close}
    >
      {keys ? <KeysCard section={view.section} /> : <BellCard view={view} onGiven={close} />}
    </Dialog>
  );
}
