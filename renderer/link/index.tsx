import type { FeatureScreen } from '../shell/feature-screen.ts';

export const LINK_SCREEN: FeatureScreen = {};
