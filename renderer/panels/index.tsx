import type { FeatureScreen } from '../shell/feature-screen.ts';

export const PANELS_SCREEN: FeatureScreen = {};
