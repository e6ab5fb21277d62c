import { useEffect, type ReactNode } from 'react';
import { MODES, type SittingView } from '../../preload/contract/training.ts';
import { order, send, showIfRefused } from '../live/calls.ts';
import { BLOCK_PAGE, forget, openPage } from '../live/screen.ts';
import { dispatch, store, useView } from '../live/store.ts';
import { Result } from './Debriefs.tsx';

async function goTo(page: string, call: 'training.again' | 'training.leave'): Promise<void> {
  if (showIfRefused(await send(call, {})).ok) dispatch(openPage(page));
}

/** They were of another station's instruments. */
function forgetRefusals(): void {
  for (const section of Object.keys(store.getState().screen.told)) dispatch(forget(section));
}

function InHand({ sitting }: { sitting: SittingView }): ReactNode {
  const { title, brief, mode, order: told, debrief } = sitting;
  useEffect(() => {
    forgetRefusals();
    return forgetRefusals;
  }, [sitting.number]);
  const debriefId = debrief?.id;
  useEffect(() => {
    if (debriefId) dispatch(openPage('debriefs'));
  }, [debriefId]);
  return (
    <section className="training-banner" aria-label="Exercise in hand">
      <span className="badge">{MODES[mode]}</span>
      <p className="grow" aria-live="polite">
        <b>{title}.</b> {debrief ? <Result passed={debrief.passed} /> : brief}{' '}
        {told && <strong key={told}>{told}</strong>}
      </p>
      <button className="small" onClick={() => void goTo(BLOCK_PAGE, 'training.again')}>
        Start again
      </button>
      {!debrief && (
        <button className="small" onClick={() => order('training.finish', {})}>
          End and debrief
        </button>
      )}
      <button className="small" onClick={() => void goTo('exercises', 'training.leave')}>
        Leave
      </button>
    </section>
  );
}

export function Banner(): ReactNode {
  const sitting = useView('sitting');
  const away = useView('ownStation') === 'away';
  if (sitting) return <InHand sitting={sitting} />;
  if (!away) return null;
  return (
    <section className="training-banner" aria-label="Away from the station">
      <p className="grow">This is practice. The real station's sections are not being watched.</p>
      <button className="small" onClick={() => void goTo(BLOCK_PAGE, 'training.leave')}>
        Back to the real station
      </button>
    </section>
  );
}
