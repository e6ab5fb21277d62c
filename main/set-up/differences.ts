/** Settings in words, for the register. */
import { FAMILY } from '../block/controls.ts';
import { WAY_NAMES, type Section, type StationSettings } from '../procedures/section.ts';
import { SETTING_WORDS as WORDS } from './words.ts';

/** Keyed by setting, so that a new setting cannot be left out of the record. */
type Wording<Settings> = Record<keyof Settings, [label: string, value: string]>;

function stationWording(station: StationSettings): Wording<Omit<StationSettings, 'sections'>> {
  return {
    name: ['name', station.name],
    code: ['code', station.code],
    zone: ['time zone', station.zone],
    signalling: ['signalling', WORDS.signalling[station.signalling]],
    privateNumbers: ['private numbers', WORDS.privateNumbers[station.privateNumbers]],
  };
}

function sectionWording(section: Section): Wording<Omit<Section, 'id'>> {
  const { neighbour, runningTimeS, bell } = section;
  const evaluator = WORDS.evaluator[section.evaluator ? 'here' : 'there'];
  const minutes = (seconds: number): string => `${Number((seconds / 60).toFixed(2))} min`;
  return {
    neighbour: ['neighbour', `${neighbour.name} (${neighbour.code})`],
    direction: ['trains sent', WORDS.direction[section.direction]],
    wayOfWorking: ['way of working', WAY_NAMES[section.wayOfWorking]],
    make: ['instrument', WORDS.make[section.make]],
    siding: ['siding', WORDS.siding[section.siding ?? 'none']],
    evaluator: ['evaluator', FAMILY[section.make] === 'panel' ? evaluator : 'None'],
    controlled: ['controlled', section.controlled ? 'Yes' : 'No'],
    runningTimeS: [
      'running time',
      `${minutes(runningTimeS.passenger)} passenger, ${minutes(runningTimeS.goods)} goods`,
    ],
    cancelTimerS: ['cancellation timer', `${section.cancelTimerS} s`],
    bell: ['bell', `pause ${bell.pauseMs} ms, end ${bell.endMs} ms`],
  };
}

function listed<Settings>(wording: Wording<Settings>): string {
  return Object.values<string[]>(wording)
    .map((pair) => pair.join(': '))
    .join('; ');
}

function changed<Settings>(before: Wording<Settings>, after: Wording<Settings>): string {
  return (Object.keys(after) as (keyof Settings)[])
    .filter((key) => before[key][1] !== after[key][1])
    .map((key) => `${after[key][0]} from "${before[key][1]}" to "${after[key][1]}"`)
    .join('; ');
}

export interface Difference {
  /** Null for the station as a whole. */
  section: string | null;
  text: string;
}

/** `before` is null at the first set-up. */
export function differences(before: StationSettings | null, after: StationSettings): Difference[] {
  const found: Difference[] = [];
  const add = (section: string | null, heading: string, particulars: string): void => {
    if (particulars) found.push({ section, text: `${heading}: ${particulars}` });
  };
  if (before) add(null, 'Set-up changed', changed(stationWording(before), stationWording(after)));
  else add(null, 'Station set up', listed(stationWording(after)));
  for (const old of before?.sections ?? []) {
    const kept = after.sections.find(({ id }) => id === old.id);
    if (kept) add(old.id, 'Section changed', changed(sectionWording(old), sectionWording(kept)));
    else add(old.id, 'Section removed', listed(sectionWording(old)));
  }
  for (const section of after.sections) {
    const isNew = !before?.sections.some(({ id }) => id === section.id);
    if (isNew) add(section.id, 'Section set up', listed(sectionWording(section)));
  }
  return found;
}
