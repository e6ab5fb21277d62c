import type { Section, StationSettings } from '../../main/procedures/section.ts';
import { USUAL_SECTION, USUAL_STATION } from '../../main/station/settings.ts';

export const LOOPBACK = '127.0.0.1';

/** A station on a line whose codes run in alphabetical order. A section's id is its neighbour's code. */
export function linkedStation(
  code: string,
  neighbours: Record<string, Partial<Section>>,
): StationSettings {
  const sections = Object.entries(neighbours).map(([other, changes]): Section => ({
    ...USUAL_SECTION,
    id: other.toLowerCase(),
    neighbour: { name: other, code: other },
    direction: other < code ? 'up' : 'down',
    wayOfWorking: 'linked',
    make: 'podanur',
    ...changes,
  }));
  return { ...USUAL_STATION, name: code, code, sections };
}
