import './panels.css';
import type { ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import { useView } from '../live/store.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { masterInWords } from './BoundCard.tsx';
import { PanelsPage } from './PanelsPage.tsx';

function WhoIsMaster({ view }: { view: SectionView }): ReactNode {
  const panel = useView('panels').find(({ section }) => section === view.section.id);
  if (!panel) return null;
  return (
    <p className="panels-master quiet" role="note" aria-label="USB panel">
      {panel.state === 'waiting' ? panel.says : masterInWords(panel)}
    </p>
  );
}

export const PANELS_SCREEN: FeatureScreen = {
  inSection: WhoIsMaster,
  pages: [{ id: 'panels', group: 'Set-up', name: 'USB panels', component: PanelsPage }],
};
