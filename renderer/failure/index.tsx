import type { FeatureScreen } from '../shell/feature-screen.ts';

export const FAILURE_SCREEN: FeatureScreen = {};
