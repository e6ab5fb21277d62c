import type { FeatureScreen } from '../shell/feature-screen.ts';

export const SET_UP_SCREEN: FeatureScreen = {};
