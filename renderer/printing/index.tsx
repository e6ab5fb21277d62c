import type { FeatureScreen } from '../shell/feature-screen.ts';

export const PRINTING_SCREEN: FeatureScreen = {};
