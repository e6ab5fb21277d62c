import { createContext, useContext, type ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import { Contained } from './Contained.tsx';
import type { FeatureScreen } from './feature-screen.ts';

export const Screens = createContext<readonly FeatureScreen[]>([]);

/** Whatever the features put in one place. */
export function Slot({ name }: { name: 'welcome' | 'topBar' | 'banner' | 'aside' }): ReactNode {
  return useContext(Screens).map(
    ({ [name]: Part }, index) =>
      Part && (
        <Contained key={index}>
          <Part />
        </Contained>
      ),
  );
}

export function SectionSlot({
  name,
  view,
}: {
  name: 'inStep' | 'inSection' | 'whenIdle';
  view: SectionView;
}): ReactNode {
  return useContext(Screens).map(
    ({ [name]: Part }, index) =>
      Part && (
        <Contained key={index}>
          <Part view={view} />
        </Contained>
      ),
  );
}
