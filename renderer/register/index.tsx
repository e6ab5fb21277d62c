import './register.css';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Backup } from './Backup.tsx';
import { DayPage } from './DayPage.tsx';
import { Fault } from './Fault.tsx';
import { PrintAndExport } from './PrintAndExport.tsx';
import { Search } from './Search.tsx';
import { UnknownSections } from './UnknownSections.tsx';

export const REGISTER_SCREEN: FeatureScreen = {
  welcome: Fault,
  banner: UnknownSections,
  pages: [
    { id: 'register', group: 'Register', name: 'Pages', component: DayPage },
    { id: 'register-search', group: 'Register', name: 'Search', component: Search },
    {
      id: 'register-print',
      group: 'Register',
      name: 'Print and export',
      component: PrintAndExport,
    },
    { id: 'register-backup', group: 'Register', name: 'Verify, back up', component: Backup },
  ],
};
