import type { FeatureScreen } from '../shell/feature-screen.ts';

export const PC_SCREEN: FeatureScreen = {};
