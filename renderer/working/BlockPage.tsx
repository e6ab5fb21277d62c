import './working.css';
import type { ReactNode } from 'react';
import { useView } from '../live/store.ts';
import { Slot } from '../shell/Slot.tsx';
import { useChosenView } from './actions.ts';
import { SectionColumn } from './SectionColumn.tsx';

function LatestLines(): ReactNode {
  return (
    <section className="latest-lines card" aria-label="Latest register entries">
      <ol>
        {useView('lines').map(({ seq, time, neighbour, train, text, ink }) => (
          <li key={seq} className={ink === 'red' ? 'red-ink' : undefined}>
            <b>{time}</b>
            <span>{neighbour}</span>
            <span>{train}</span>
            <span title={text}>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function BlockPage(): ReactNode {
  const views = useView('sections');
  const chosen = useChosenView();
  return (
    <>
      <div className="sections" data-count={views.length}>
        {views.map((view, place) => (
          <SectionColumn key={view.section.id} view={view} place={place} chosen={view === chosen} />
        ))}
      </div>
      <div className="foot">
        <LatestLines />
        <Slot name="aside" />
      </div>
    </>
  );
}
