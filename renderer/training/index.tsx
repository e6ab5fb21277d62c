import type { FeatureScreen } from '../shell/feature-screen.ts';

export const TRAINING_SCREEN: FeatureScreen = {};
