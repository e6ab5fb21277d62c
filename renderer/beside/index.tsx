import type { FeatureScreen } from '../shell/feature-screen.ts';

export const BESIDE_SCREEN: FeatureScreen = {};
