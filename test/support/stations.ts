/** A station that is already set up, for tests and journeys that are about something else. */
import { createStation } from '../../main/set-up/create.ts';
import type { Section, StationSettings } from '../../main/procedures/section.ts';
import { newMember } from '../../main/staff/roll.ts';
import { bareCode, hashed } from '../../main/staff/secrets.ts';
import { USUAL_SECTION, USUAL_STATION } from '../../main/station/settings.ts';
import type { Role } from '../../preload/contract/people.ts';

export interface TestPerson {
  name: string;
  roles: Role[];
  pin: string;
}

export const SM: TestPerson = { name: 'K. Rao', roles: ['sm'], pin: '1357' };
export const RELIEF: TestPerson = { name: 'S. Devi', roles: ['sm'], pin: '2468' };
export const ADMINISTRATOR: TestPerson = { name: 'A. Khan', roles: ['administrator'], pin: '9753' };
export const INSPECTOR: TestPerson = { name: 'T. Iyer', roles: ['inspector'], pin: '8642' };
export const STAFF = [SM, RELIEF, ADMINISTRATOR, INSPECTOR];
export const RECOVERY_CODE = 'ACDE-FHJK-LMNP-RTWX';

const NEIGHBOURS = [
  { name: 'Westpur', code: 'WPR' },
  { name: 'Eastpur', code: 'EPR' },
  { name: 'Northpur', code: 'NPR' },
  { name: 'Southpur', code: 'SPR' },
];

export interface TestStation extends Partial<Omit<StationSettings, 'sections'>> {
  sections?: Partial<Section>[];
  staff?: TestPerson[];
}

/** Midpur, with section a to Westpur (Up), b to Eastpur (Down) and so on: Podanur, beside. */
export function testSettings({ sections = [{}], ...station }: TestStation = {}) {
  delete station.staff;
  const settings: StationSettings = {
    ...USUAL_STATION,
    name: 'Midpur',
    code: 'MPR',
    ...station,
    sections: sections.map((section, index) => ({
      ...USUAL_SECTION,
      id: 'abcd'[index]!,
      neighbour: NEIGHBOURS[index]!,
      direction: index % 2 === 0 ? 'up' : 'down',
      evaluator: (section.direction ?? (index % 2 === 0 ? 'up' : 'down')) === 'up',
      wayOfWorking: 'beside',
      make: 'podanur',
      ...section,
    })),
  };
  return settings;
}

const QUICK = { N: 16, r: 8, p: 1 };

/** Makes the data folder as the set-up screen would. Nobody is on duty yet. */
export async function setUpFolder(folder: string, station: TestStation = {}) {
  const members = await Promise.all((station.staff ?? STAFF).map((each) => newMember(each, QUICK)));
  const recovery = await hashed(bareCode(RECOVERY_CODE), QUICK);
  createStation(folder, testSettings(station), { members, recovery });
  return folder;
}
