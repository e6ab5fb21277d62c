import './training.css';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Banner } from './Banner.tsx';
import { Debriefs } from './Debriefs.tsx';
import { Exercises } from './Exercises.tsx';
import { Instructor } from './Instructor.tsx';
import { Shift } from './Shift.tsx';
import { InSection } from './Telephone.tsx';

export const TRAINING_SCREEN: FeatureScreen = {
  banner: Banner,
  topBar: Instructor,
  inSection: InSection,
  pages: [
    { id: 'exercises', group: 'Training', name: 'Exercises', component: Exercises },
    { id: 'shift', group: 'Training', name: 'Whole shift', component: Shift },
    { id: 'debriefs', group: 'Training', name: 'Debriefs', component: Debriefs },
  ],
};
