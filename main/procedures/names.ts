/** The railway's names for the things an SM works. */
import { FAMILY, type Button, type Control, type Make, type Setting } from '../block/controls.ts';

export const CONTROL_NAMES: Record<Control, string> = {
  'sm-key': "SM's key",
  lss: 'Last Stop Signal control',
  home: 'Home control',
  s1: 'Switch S1',
  s2: 'Switch S2',
  handle: 'Handle',
  'shunt-key': 'Shunt key',
  'shunt-release-key': 'Shunt release key',
  'reset-key': 'Reset key',
  'siding-key': 'Siding key',
  'siding-points': 'Siding points',
};

const POSITION_NAMES: Partial<Record<Setting['position'], string>> = {
  closed: 'at Line Closed',
  tgt: 'at Train Going To',
  tcf: 'at Train Coming From',
  'to-points': 'on its way to the points',
  points: 'at the points',
  'to-station': 'on its way back',
};

const BUTTON_NAMES: Record<Exclude<Button, 'bell'>, string> = {
  pb2: 'PB2',
  tgt: 'TGT',
  'line-closed': 'Line Closed',
  cancel: 'Cancel',
  shk: 'SHK',
  sck: 'SCK',
  'panel-lamp': 'Panel lamp',
  ackn: 'ACKN',
  'cancel-coop': 'Cancel co-op',
  reset: 'Reset',
  'reset-coop': 'Reset co-op',
  'emergency-release': 'Emergency release',
};

const BELL_NAMES = { 'push-button': 'BCB', handle: 'PB1', panel: 'BELL' };

export function buttonName(button: Button, make: Make): string {
  return button === 'bell' ? BELL_NAMES[FAMILY[make]] : BUTTON_NAMES[button];
}

export function settingInWords({ control, position }: Setting): string {
  return `${CONTROL_NAMES[control]} ${POSITION_NAMES[position] ?? position}`;
}
