import type { FeatureScreen } from '../shell/feature-screen.ts';

export const REPLAY_SCREEN: FeatureScreen = {};
