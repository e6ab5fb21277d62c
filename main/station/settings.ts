import { USUAL_BELL_TIMING } from '../block/beats.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import type { Register } from '../register/register.ts';
import { USUAL_ZONE } from '../register/time.ts';

const SETTINGS = 'settings';
const PAST_SECTIONS = 'past-sections';

export const USUAL_STATION = {
  zone: USUAL_ZONE,
  signalling: 'multiple-aspect',
  privateNumbers: 'console',
} as const satisfies Partial<StationSettings>;

export const USUAL_SECTION = {
  siding: null,
  evaluator: true,
  controlled: false,
  runningTimeS: { passenger: 720, goods: 720 },
  cancelTimerS: 120,
  bell: USUAL_BELL_TIMING,
} as const satisfies Partial<Section>;

export function savedSettings(register: Register): StationSettings | null {
  return register.document<StationSettings>(SETTINGS);
}

export function saveSettings(register: Register, settings: StationSettings): void {
  register.saveDocument(SETTINGS, settings);
}

/** The sections in use, and then those that have been removed, whose registers remain. */
export function everySection(register: Register): Section[] {
  const all = [
    ...(savedSettings(register)?.sections ?? []),
    ...(register.document<Section[]>(PAST_SECTIONS) ?? []),
  ];
  return all.filter(({ id }, index) => all.findIndex((each) => each.id === id) === index);
}

/** Saves the settings, and remembers every section that the station has had. */
export function replaceSettings(register: Register, settings: StationSettings): void {
  const rememberSections = (): void => register.saveDocument(PAST_SECTIONS, everySection(register));
  rememberSections();
  saveSettings(register, settings);
  rememberSections();
}

/** The station at the other end of a section, with that section alone. */
export function neighbourOf(
  station: StationSettings,
  section: Section,
  changes: Partial<Section> = {},
): StationSettings {
  const mirrored: Section = {
    ...section,
    neighbour: { name: station.name, code: station.code },
    direction: section.direction === 'up' ? 'down' : 'up',
    siding: null,
    ...changes,
  };
  return { ...station, ...section.neighbour, privateNumbers: 'console', sections: [mirrored] };
}
