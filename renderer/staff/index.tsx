import './staff.css';
import type { ReactNode } from 'react';
import type { Views } from '../../preload/contract/index.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Checks, TimeCheckStrip } from './Checks.tsx';
import { Handover } from './Handover.tsx';
import { InstrumentTest } from './InstrumentTest.tsx';
import { Pins, RecoveryCodeStrip } from './Pins.tsx';
import { PrivateNumbers } from './PrivateNumbers.tsx';
import { SignInButtons, SignInStrip } from './SignIn.tsx';
import { StaffList } from './StaffList.tsx';

function Strips(): ReactNode {
  return (
    <>
      <RecoveryCodeStrip />
      <SignInStrip />
      <TimeCheckStrip />
    </>
  );
}

const hasOwnStaff = ({ staff }: Views): boolean => staff?.sample === false;

export const STAFF_SCREEN: FeatureScreen = {
  topBar: SignInButtons,
  banner: Strips,
  whenIdle: InstrumentTest,
  pages: [
    { id: 'handover', group: 'Duty', name: 'Handover', component: Handover },
    { id: 'checks', group: 'Duty', name: 'Checks', component: Checks },
    { id: 'private-numbers', group: 'Duty', name: 'Private numbers', component: PrivateNumbers },
    { id: 'pins', group: 'Duty', name: 'PINs', component: Pins, shown: hasOwnStaff },
    { id: 'staff', group: 'Set-up', name: 'Staff', component: StaffList, shown: hasOwnStaff },
  ],
};
