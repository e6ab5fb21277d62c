/** USB panels: finding them, binding each to a section, and learning a board's contacts. */
import { z } from 'zod';
import { line } from '../../main/procedures/text.ts';
import type { Dropped } from '../../native/wire.ts';
import { command, gives } from './call.ts';
import { uploadId, type Saved } from './files.ts';
import { inSection } from './working.ts';

const withDevice = inSection.extend({ device: z.string().max(1024) });

export const PANELS_CALLS = {
  /** The page calls it for as long as it is open. */
  'panels.look': command('anyone', z.object({})),
  'panels.bind': command('administrator', withDevice),
  'panels.import': command('administrator', withDevice.extend({ upload: uploadId })),
  'panels.unbind': command('administrator', inSection),
  'panels.export': gives<Saved>()('staff', inSection),
  'panels.test-lamps': command('staff', inSection),
  'panels.learn': command('administrator', withDevice),
  'panels.learn-step': command(
    'administrator',
    z.object({ step: z.enum(['listen', 'skip', 'back', 'skip-rest']) }),
  ),
  'panels.learn-save': command('administrator', z.object({ name: line(80) })),
  'panels.learn-stop': command('anyone', z.object({})),
};

export interface DeviceView {
  path: string;
  name: string;
  /** Its USB ids, serial number and port. */
  details: string;
  isPanel: boolean;
  /** The section that it is bound to. */
  section: string | null;
  /** Shell commands, if permission is denied. */
  remedy: string[] | null;
}

export interface PanelView {
  section: string;
  name: string;
  place: string;
  kind: 'panel' | 'board' | 'follower';
  state: 'working' | 'waiting' | 'lost';
  says: string;
  /** The controls that the screen may not move. */
  masterOf: string[];
  contacts: { name: string; closed: boolean }[];
  dropped: Dropped;
  testingLamps: boolean;
}

export interface WizardView {
  device: string;
  stage: 'silent' | 'ready' | 'listening' | 'asking' | 'done' | 'lost';
  says: string;
  /** Of the contact that is being asked for. */
  workings: { done: number; needed: number };
  jitteringBytes: number;
  /** `found` is null until it has been learnt or skipped. */
  contacts: { name: string; found: string | null }[];
}

export interface PanelsViews {
  panels: PanelView[];
  /** Null until USB has been looked at. */
  devices: { found: DeviceView[]; failure: string | null } | null;
  wizard: WizardView | null;
}
