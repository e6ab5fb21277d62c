import './shell.css';
import type { ReactNode } from 'react';
import { Cards } from '../help/Cards.tsx';
import { openPage } from '../live/screen.ts';
import { dispatch, useStore, useView } from '../live/store.ts';
import { Buzzers } from '../sound/Buzzers.tsx';
import { LiveTrack } from '../track/LiveTrack.tsx';
import { BlockPage } from '../working/BlockPage.tsx';
import { useKeys } from '../working/keys.ts';
import { Alarms } from './Alarms.tsx';
import { Contained } from './Contained.tsx';
import icon from './icon.svg';
import { Notices } from './Notices.tsx';
import { usePages } from './pages.ts';
import { SCREENS } from './screens.ts';
import { Screens, Slot } from './Slot.tsx';
import { TopBar } from './TopBar.tsx';

function Middle(): ReactNode {
  const { pages, open } = usePages();
  if (!open) return <BlockPage />;
  const siblings = pages.filter(({ group }) => group === open.group);
  return (
    <div className="page">
      {siblings.length > 1 && (
        <nav aria-label={open.group}>
          {siblings.map(({ id, name }) => (
            <button
              key={id}
              aria-current={id === open.id && 'page'}
              onClick={() => dispatch(openPage(id))}
            >
              {name}
            </button>
          ))}
        </nav>
      )}
      <section className="page-body card" aria-label={open.name}>
        <Contained key={open.id}>
          <open.component />
        </Contained>
      </section>
    </div>
  );
}

function Station(): ReactNode {
  useKeys();
  return (
    <div className="shell">
      <TopBar />
      <main>
        <Alarms />
        <Slot name="banner" />
        <LiveTrack />
        <Middle />
        <Buzzers />
        <Cards />
        <Notices />
      </main>
    </div>
  );
}

function Welcome(): ReactNode {
  return (
    <main className="welcome">
      <Alarms />
      <header>
        <img src={icon} alt="" />
        <h1>Lineclear</h1>
        <p className="quiet">
          The station master's console for single-line tokenless block working
        </p>
      </header>
      <div className="welcome-choices">
        <Slot name="welcome" />
      </div>
      <Notices />
    </main>
  );
}

export function Shell(): ReactNode {
  const connected = useStore(({ live }) => live.connected);
  const station = useView('station');
  if (station === undefined) return null;
  // An old picture of the instruments is worse than none.
  if (!connected) {
    return (
      <main className="welcome">
        <h1 className="message" data-tone="danger">
          The console is not answering
        </h1>
        <p>
          Start Lineclear again, and open the address that it prints. The register is safe on disk.
        </p>
      </main>
    );
  }
  return <Screens value={SCREENS}>{station ? <Station /> : <Welcome />}</Screens>;
}
