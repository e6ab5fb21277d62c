import type { ReactNode } from 'react';
import { beatsInWords, BELL_CODE, isDanger, SIGNALS } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { giveSignal } from '../working/actions.ts';

export function BellCard({ view, onGiven }: { view: SectionView; onGiven: () => void }): ReactNode {
  return (
    <>
      <p className="quiet">
        G.R. 14.05. Each signal is acknowledged by the same beats. Choose one to{' '}
        {view.section.wayOfWorking === 'beside'
          ? 'record it, once you have given it on the instrument'
          : 'give it'}
        .
      </p>
      <div className="two-columns">
        {SIGNALS.map((signal) => {
          const { name, beats } = BELL_CODE[signal];
          return (
            <button
              key={signal}
              className={isDanger(signal) ? 'bell-code danger' : 'bell-code'}
              onClick={() => {
                giveSignal(view.section.id, signal);
                onGiven();
              }}
            >
              <span className="grow">{name}</span>
              {view.bell.applies.includes(signal) && <span className="badge">Applies now</span>}
              <b>{beatsInWords(beats)}</b>
            </button>
          );
        })}
      </div>
    </>
  );
}
