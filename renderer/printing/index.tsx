import { useSyncExternalStore, type ReactNode } from 'react';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Preview } from './Preview.tsx';
import { closePreview, previewed, watchPreview } from './show-paper.ts';

function OpenPreview(): ReactNode {
  const paper = useSyncExternalStore(watchPreview, previewed);
  return paper && <Preview key={paper.id} paper={paper} onClose={closePreview} />;
}

export const PRINTING_SCREEN: FeatureScreen = { banner: OpenPreview };
