/** What an SM can touch on each make of instrument. */

export const MAKES = ['kyosan', 'podanur', 'daido', 'ufsbi', 'ssbpac'] as const;
export type Make = (typeof MAKES)[number];

export type Family = 'push-button' | 'handle' | 'panel';

export const FAMILY: Record<Make, Family> = {
  kyosan: 'push-button',
  podanur: 'push-button',
  daido: 'handle',
  ufsbi: 'panel',
  ssbpac: 'panel',
};

export const MAKE_NAMES: Record<Make, string> = {
  kyosan: 'Kyosan push button',
  podanur: 'Podanur push button',
  daido: 'Daido handle',
  ufsbi: 'UFSBI block panel',
  ssbpac: 'SSBPAC(D) block panel',
};

export const BUTTONS = [
  'bell',
  'pb2',
  'tgt',
  'line-closed',
  'cancel',
  'shk',
  'sck',
  'panel-lamp',
  'ackn',
  'cancel-coop',
  'reset',
  'reset-coop',
  'emergency-release',
] as const;
export type Button = (typeof BUTTONS)[number];

/** Each control with its positions; the first is where it lies on a new instrument. */
export const CONTROLS = {
  'sm-key': ['out', 'in'],
  lss: ['normal', 'reversed'],
  home: ['normal', 'reversed'],
  s1: ['normal', 'reversed'],
  s2: ['normal', 'reversed'],
  handle: ['closed', 'tgt', 'tcf'],
  'shunt-key': ['in', 'out'],
  'shunt-release-key': ['out', 'in'],
  'reset-key': ['out', 'in'],
  'siding-key': ['in', 'out', 'to-points', 'points', 'to-station'],
  'siding-points': ['normal', 'set'],
} as const;
export type Control = keyof typeof CONTROLS;
export type PositionOf<C extends Control> = (typeof CONTROLS)[C][number];

/** A control together with one of its own positions. */
export type Setting = { [C in Control]: { control: C; position: PositionOf<C> } }[Control];

/** Where everything but the handle lies. The handle is the block position itself. */
export type Controls = { [C in Exclude<Control, 'handle'>]: PositionOf<C> };

export const NORMAL_CONTROLS: Controls = {
  'sm-key': 'out',
  lss: 'normal',
  home: 'normal',
  s1: 'normal',
  s2: 'normal',
  'shunt-key': 'in',
  'shunt-release-key': 'out',
  'reset-key': 'out',
  'siding-key': 'in',
  'siding-points': 'normal',
};

export const SIDINGS = ['slip', 'catch'] as const;
export type Siding = (typeof SIDINGS)[number];

/** How one end of a section is equipped. */
export interface Fitting {
  make: Make;
  siding: Siding | null;
  /** Block panel: this end has the axle counter's evaluator, and so its reset key. */
  evaluator: boolean;
}

const FAMILY_BUTTONS: Record<Family, readonly Button[]> = {
  'push-button': ['bell', 'tgt', 'line-closed', 'cancel', 'shk', 'panel-lamp'],
  handle: ['bell', 'pb2'],
  panel: ['bell', 'tgt', 'cancel', 'ackn', 'cancel-coop', 'reset-coop'],
};

const FAMILY_CONTROLS: Record<Family, readonly Control[]> = {
  'push-button': [],
  handle: ['handle', 's1', 's2'],
  panel: ['shunt-release-key'],
};

function resetsHere(fitting: Fitting): boolean {
  return FAMILY[fitting.make] === 'panel' && fitting.evaluator;
}

export function buttonsOf(fitting: Fitting): Button[] {
  return [
    ...FAMILY_BUTTONS[FAMILY[fitting.make]],
    ...(resetsHere(fitting) ? (['reset'] as const) : []),
    ...(fitting.siding ? (['sck', 'emergency-release'] as const) : []),
  ];
}

export function controlsOf(fitting: Fitting): Control[] {
  return [
    ...(['sm-key', 'lss', 'home', 'shunt-key'] as const),
    ...FAMILY_CONTROLS[FAMILY[fitting.make]],
    ...(resetsHere(fitting) ? (['reset-key'] as const) : []),
    ...(fitting.siding ? (['siding-key', 'siding-points'] as const) : []),
  ];
}

/** The setting that these words name, or null. */
export function settingOf(control: string, position: string): Setting | null {
  if (!Object.hasOwn(CONTROLS, control)) return null;
  const positions: readonly string[] = CONTROLS[control as Control];
  return positions.includes(position) ? ({ control, position } as Setting) : null;
}
