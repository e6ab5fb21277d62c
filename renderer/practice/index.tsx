import './practice.css';
import type { ReactNode } from 'react';
import { PRACTICE_SPEEDS } from '../../preload/contract/practice.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { order } from '../live/calls.ts';
import { useView } from '../live/store.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { act } from '../working/actions.ts';
import { Instruments } from './Instruments.tsx';

function Practise(): ReactNode {
  return (
    <section className="card stack welcome-choice">
      <h2>Learn on a sample station</h2>
      <p>
        Two instruments, simulated neighbours and trains, and a checklist for every step. Nothing
        here is written in a real register.
      </p>
      <button className="primary" onClick={() => order('practice.open', {})}>
        Practise
      </button>
    </section>
  );
}

function CallTrain({ view: { section, offered } }: { view: SectionView }): ReactNode {
  const practice = useView('practice');
  if (useView('sitting') || !practice || !offered.some(({ procedure }) => procedure === 'despatch'))
    return null;
  const { name } = section.neighbour;
  if (practice.calling.includes(section.id)) {
    return (
      <p className="message" data-tone="rest" role="status">
        {name} has a train for you. Listen for the bell.
      </p>
    );
  }
  return (
    <>
      <button onClick={() => act('practice.call-train', { section: section.id })}>
        Call up a train from {name}
      </button>
      <p className="hint">
        Either way, a checklist takes you through it. Work the ringed control yourself, or let the
        blue button do it.
      </p>
    </>
  );
}

function Speed(): ReactNode {
  const practice = useView('practice');
  if (!practice) return null;
  return (
    <div
      className="practice-speed"
      role="group"
      aria-label="Practice speed"
      title="How fast time runs while you only have to wait"
    >
      {PRACTICE_SPEEDS.map((speed) => (
        <button
          key={speed}
          className="small"
          aria-pressed={speed === practice.speed}
          onClick={() => order('practice.speed', { speed })}
        >
          {speed}×
        </button>
      ))}
    </div>
  );
}

export const PRACTICE_SCREEN: FeatureScreen = {
  welcome: Practise,
  topBar: Speed,
  whenIdle: CallTrain,
  pages: [
    {
      id: 'instruments',
      group: 'Set-up',
      name: 'Instruments',
      component: Instruments,
      shown: ({ practice, sitting }) => practice !== null && !sitting,
    },
  ],
};
