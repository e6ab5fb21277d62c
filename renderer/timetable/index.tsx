import type { FeatureScreen } from '../shell/feature-screen.ts';

export const TIMETABLE_SCREEN: FeatureScreen = {};
