import type { FeatureScreen } from '../shell/feature-screen.ts';

export const REGISTER_SCREEN: FeatureScreen = {};
