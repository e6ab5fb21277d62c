import type { Train } from '../procedures/passage.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import { USUAL_SECTION, USUAL_STATION } from '../station/settings.ts';

export const SAMPLE_SM = 'Sample SM';

/** The names are made up. */
const SIDES = [
  { id: 'a', neighbour: { name: 'Paschimpet', code: 'PSCT' }, direction: 'up' },
  { id: 'b', neighbour: { name: 'Purvagiri', code: 'PRVG' }, direction: 'down' },
  { id: 'c', neighbour: { name: 'Uttarpalli', code: 'UTPL' }, direction: 'up' },
  { id: 'd', neighbour: { name: 'Dakshinur', code: 'DKSN' }, direction: 'down' },
] as const;

/** One section for each fitting, up to four. */
export function sampleSections(
  fittings: readonly (Partial<Section> & Pick<Section, 'make'>)[],
): Section[] {
  return SIDES.flatMap((side, index) => {
    const fitting = fittings[index];
    const runningTimeS = { passenger: 480, goods: 720 };
    return fitting
      ? { ...USUAL_SECTION, ...side, wayOfWorking: 'practice', runningTimeS, ...fitting }
      : [];
  });
}

export const SAMPLE_STATION: StationSettings = {
  ...USUAL_STATION,
  name: 'Madhyapuram',
  code: 'MDYP',
  sections: sampleSections([{ make: 'podanur' }, { make: 'kyosan' }]),
};

export function sampleTrain(trainsSoFar: number): Train {
  return { number: String(17_225 + (trainsSoFar % 700)), description: 'passenger' };
}
