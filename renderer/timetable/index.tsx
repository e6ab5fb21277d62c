import './timetable.css';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { DUE_PAGE, IMPORT_PAGE } from './due-parts.tsx';
import { DueAside, DueHere } from './DueAside.tsx';
import { DuePage } from './DuePage.tsx';
import { GraphPage } from './GraphPage.tsx';
import { TimetablePage } from './TimetablePage.tsx';

export const TIMETABLE_SCREEN: FeatureScreen = {
  aside: DueAside,
  whenIdle: DueHere,
  pages: [
    { id: DUE_PAGE, group: 'Timetable', name: 'Due trains', component: DuePage },
    { id: 'train-graph', group: 'Timetable', name: 'Train graph', component: GraphPage },
    { id: IMPORT_PAGE, group: 'Timetable', name: 'Import', component: TimetablePage },
  ],
};
