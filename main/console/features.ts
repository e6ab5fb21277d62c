import { besideFeature } from '../beside/feature.ts';
import { failureFeature } from '../failure/feature.ts';
import { linkFeature } from '../link/feature.ts';
import { panelsFeature } from '../panels/feature.ts';
import { pcFeature } from '../pc/feature.ts';
import { practiceFeature } from '../practice/feature.ts';
import { printingFeature } from '../printing/feature.ts';
import { registerFeature } from '../register/feature.ts';
import { replayFeature } from '../replay/feature.ts';
import { setUpFeature } from '../set-up/feature.ts';
import { staffFeature } from '../staff/feature.ts';
import { timetableFeature } from '../timetable/feature.ts';
import { trainingFeature } from '../training/feature.ts';
import type { FeatureMaker } from './feature.ts';
import { filesFeature } from './files.ts';
import { headerFeature } from './header.ts';
import { workingFeature } from './working.ts';

export const FEATURES: readonly FeatureMaker[] = [
  headerFeature,
  filesFeature,
  workingFeature,
  practiceFeature,
  registerFeature,
  printingFeature,
  staffFeature,
  setUpFeature,
  linkFeature,
  besideFeature,
  failureFeature,
  panelsFeature,
  timetableFeature,
  trainingFeature,
  replayFeature,
  pcFeature,
];
