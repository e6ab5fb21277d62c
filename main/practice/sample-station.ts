import type { StationSettings } from '../procedures/section.ts';
import { USUAL_SECTION, USUAL_STATION } from '../station/settings.ts';

export const SAMPLE_SM = 'Sample SM';

const section = {
  ...USUAL_SECTION,
  wayOfWorking: 'practice',
  runningTimeS: { passenger: 480, goods: 720 },
} as const;

/** The names are made up. */
export const SAMPLE_STATION: StationSettings = {
  ...USUAL_STATION,
  name: 'Madhyapuram',
  code: 'MDYP',
  sections: [
    { ...section, id: 'a', neighbour: { name: 'Paschimpet', code: 'PSCT' }, direction: 'up', make: 'podanur' },
    { ...section, id: 'b', neighbour: { name: 'Purvagiri', code: 'PRVG' }, direction: 'down', make: 'kyosan' },
  ],
};
