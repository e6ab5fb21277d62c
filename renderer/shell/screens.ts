import { BESIDE_SCREEN } from '../beside/index.tsx';
import { FAILURE_SCREEN } from '../failure/index.tsx';
import { LINK_SCREEN } from '../link/index.tsx';
import { PANELS_SCREEN } from '../panels/index.tsx';
import { PC_SCREEN } from '../pc/index.tsx';
import { PRACTICE_SCREEN } from '../practice/index.tsx';
import { PRINTING_SCREEN } from '../printing/index.tsx';
import { REGISTER_SCREEN } from '../register/index.tsx';
import { REPLAY_SCREEN } from '../replay/index.tsx';
import { SET_UP_SCREEN } from '../set-up/index.tsx';
import { STAFF_SCREEN } from '../staff/index.tsx';
import { TIMETABLE_SCREEN } from '../timetable/index.tsx';
import { TRAINING_SCREEN } from '../training/index.tsx';
import type { FeatureScreen } from './feature-screen.ts';

/** In the order that their pages and parts are shown. */
export const SCREENS: readonly FeatureScreen[] = [
  REGISTER_SCREEN,
  PRINTING_SCREEN,
  BESIDE_SCREEN,
  FAILURE_SCREEN,
  REPLAY_SCREEN,
  TIMETABLE_SCREEN,
  TRAINING_SCREEN,
  PRACTICE_SCREEN,
  SET_UP_SCREEN,
  STAFF_SCREEN,
  LINK_SCREEN,
  PANELS_SCREEN,
  PC_SCREEN,
];
