import './beside.css';
import { useState, type ReactNode } from 'react';
import type { SectionView } from '../../preload/contract/working.ts';
import type { FeatureScreen } from '../shell/feature-screen.ts';
import { Enquiry } from './Enquiry.tsx';
import { Happenings } from './Happenings.tsx';
import { Run } from './Run.tsx';
import { Slips } from './Slips.tsx';

function Recording({ view: { section } }: { view: SectionView }): ReactNode {
  const [open, setOpen] = useState<'happenings' | 'slips' | null>(null);
  if (section.wayOfWorking !== 'beside') return null;
  const close = (): void => setOpen(null);
  return (
    <div className="beside-buttons">
      <button className="small" data-key="r" onClick={() => setOpen('happenings')}>
        Bell heard, or other
      </button>
      <button className="small" data-key="u" onClick={() => setOpen('slips')}>
        Correct a slip
      </button>
      {open === 'happenings' && <Happenings section={section} onClose={close} />}
      {open === 'slips' && <Slips section={section} onClose={close} />}
    </div>
  );
}

export const BESIDE_SCREEN: FeatureScreen = {
  inStep: Run,
  whenIdle: Enquiry,
  inSection: Recording,
};
