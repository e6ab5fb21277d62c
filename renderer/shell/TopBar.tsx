import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { exactTime, WAY_NAMES } from '../../preload/contract/vocabulary.ts';
import { useTicks } from '../live/clock.ts';
import { BLOCK_PAGE, openPage, showCard } from '../live/screen.ts';
import { dispatch, useView } from '../live/store.ts';
import { GROUPS } from './feature-screen.ts';
import { usePages } from './pages.ts';
import { Slot } from './Slot.tsx';

function Clock({ zone }: { zone: string }): ReactNode {
  const [minute, setMinute] = useState('');
  const seconds = useRef<HTMLElement>(null);
  useTicks(
    useCallback(
      (wallMs) => {
        const time = exactTime(wallMs, zone);
        setMinute(time.slice(0, 5));
        if (seconds.current?.firstChild) seconds.current.firstChild.nodeValue = time.slice(5);
      },
      [zone],
    ),
  );
  return (
    <p className="clock" role="timer" aria-label="Station time">
      {minute}
      <small ref={seconds}>:00</small>
    </p>
  );
}

function ThemeButton(): ReactNode {
  const [day, setDay] = useState(() => localStorage.getItem('theme') === 'day');
  useEffect(() => {
    document.documentElement.dataset.theme = day ? 'day' : 'night';
    localStorage.setItem('theme', day ? 'day' : 'night');
  }, [day]);
  return (
    <button
      className="small"
      aria-label={day ? 'Night theme' : 'Day theme'}
      onClick={() => setDay(!day)}
    >
      {day ? 'Night' : 'Day'}
    </button>
  );
}

function Groups(): ReactNode {
  const { pages, open } = usePages();
  const yourTurn = useView('sections').some(({ checklist }) => checklist?.current.turn === 'you');
  return (
    <nav aria-label="Pages">
      <button
        aria-current={!open && 'page'}
        data-calls={!!open && yourTurn}
        onClick={() => dispatch(openPage(BLOCK_PAGE))}
      >
        Block
      </button>
      {GROUPS.map((group) => {
        const first = pages.find((page) => page.group === group);
        return (
          first && (
            <button
              key={group}
              aria-current={open?.group === group && 'page'}
              onClick={() => dispatch(openPage(first.id))}
            >
              {group}
            </button>
          )
        );
      })}
    </nav>
  );
}

function HealthLamps(): ReactNode {
  return (
    <ul className="health" aria-label="Lines and panels">
      {useView('health').map(({ name, ok, says }) => (
        <li key={says} data-ok={ok} title={says} aria-label={says}>
          {name}
        </li>
      ))}
    </ul>
  );
}

export function TopBar(): ReactNode {
  const station = useView('station');
  if (!station) return null;
  const { name, code, zone, sections } = station.settings;
  const ways = new Set(sections.map(({ wayOfWorking }) => WAY_NAMES[wayOfWorking]));
  return (
    <header className="top-bar">
      <div className="station-name">
        <h1>
          {name} <span className="quiet">{code}</span>
        </h1>
        <p>
          <b data-practice={station.practice}>{[...ways].join(', ')}</b> ·{' '}
          {station.onDuty ?? 'Nobody on duty'}
        </p>
      </div>
      <Groups />
      <HealthLamps />
      <Slot name="topBar" />
      <ThemeButton />
      <button className="small" onClick={() => dispatch(showCard('keys'))}>
        Help
      </button>
      <Clock zone={zone} />
    </header>
  );
}
