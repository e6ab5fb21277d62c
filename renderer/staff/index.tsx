import type { FeatureScreen } from '../shell/feature-screen.ts';

export const STAFF_SCREEN: FeatureScreen = {};
