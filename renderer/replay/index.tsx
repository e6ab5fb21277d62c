import './replay.css';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Replay } from './Replay.tsx';

export const REPLAY_SCREEN: FeatureScreen = {
  pages: [{ id: 'replay', group: 'Register', name: 'Replay', component: Replay }],
};
