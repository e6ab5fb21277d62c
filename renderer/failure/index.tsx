import './failure.css';
import type { ReactNode } from 'react';
import type { ProcedureId } from '../../preload/contract/vocabulary.ts';
import type { SectionView } from '../../preload/contract/working.ts';
import { useView } from '../live/store.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { enter } from '../working/actions.ts';
import { Failures, printForm } from './Failures.tsx';

/** What an SM with nothing in hand is likely to want next, without opening Procedures. */
const NEXT: readonly ProcedureId[] = [
  'receive',
  'following-train',
  'end-interruption',
  'restore',
  'neighbour-calls',
];

function InSection({ view: { section, offered } }: { view: SectionView }): ReactNode {
  const failure = useView('failure')?.[section.id];
  if (!failure) return null;
  const { suspended, failing, toPrint } = failure;
  const suspend = (): void => enter(section.id, { type: 'begin', procedure: 'suspend' });
  return (
    <div className="failure-buttons" data-suspended={suspended}>
      {failing && offered.some(({ procedure }) => procedure === 'suspend') && (
        <button className="danger" onClick={suspend}>
          Suspend block working
        </button>
      )}
      {toPrint && <button onClick={() => printForm(toPrint.seq)}>Print {toPrint.name}</button>}
    </div>
  );
}

function WhenIdle({ view: { section, offered } }: { view: SectionView }): ReactNode {
  return offered
    .filter(({ procedure }) => NEXT.includes(procedure))
    .map(({ procedure, name }) => (
      <button key={procedure} onClick={() => enter(section.id, { type: 'begin', procedure })}>
        {name}
      </button>
    ));
}

export const FAILURE_SCREEN: FeatureScreen = {
  inSection: InSection,
  whenIdle: WhenIdle,
  pages: [{ id: 'failures', group: 'Register', name: 'Failures, forms', component: Failures }],
};
