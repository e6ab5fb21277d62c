import type { ComponentType } from 'react';
import type { Views } from '../../preload/contract/index.ts';
import type { SectionView } from '../../preload/contract/working.ts';

export const GROUPS = ['Register', 'Timetable', 'Duty', 'Training', 'Set-up'] as const;

/** It takes the middle of the screen. The top bar, alarms and track stay. */
export interface Page {
  id: string;
  group: (typeof GROUPS)[number];
  name: string;
  component: ComponentType;
  shown?: (views: Views) => boolean;
}

/** What one feature puts on screen, and where. */
export interface FeatureScreen {
  pages?: Page[];
  /** In place of everything, while no station is open. */
  welcome?: ComponentType;
  topBar?: ComponentType;
  /** Under the alarms, on every page. Its dialogs belong here too. */
  banner?: ComponentType;
  /** Beside the register's latest lines. */
  aside?: ComponentType;
  /** Under the words of a section's current step. */
  inStep?: ComponentType<{ view: SectionView }>;
  /** Under a section's checklist. */
  inSection?: ComponentType<{ view: SectionView }>;
  /** In a section that has no checklist in hand. */
  whenIdle?: ComponentType<{ view: SectionView }>;
}
