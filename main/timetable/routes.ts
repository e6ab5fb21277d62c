/** Which of the station's sections leads to each place that a file names. */
import type { Section, StationSettings } from '../procedures/section.ts';
import { DIRECTION_PLACES, type Call, type Side } from './model.ts';
import { placeOf } from './read/reading.ts';

export interface Place {
  place: string;
  section: string | null;
  /** `named` is a neighbour or a direction; `guessed` follows from the trains that use it. */
  how: 'named' | 'guessed' | 'chosen' | 'unknown';
  trains: number;
}

/** A section's id, or empty for none. */
export interface Routing {
  places: { place: string; section: string }[];
  /** For one call, counted from 0, whatever its places say. */
  calls: { call: number; side: 'from' | 'to'; section: string }[];
}

function namedSection(place: string, sections: readonly Section[]): Section | undefined {
  const fitting = sections.filter(
    ({ neighbour: { code, name }, direction }) =>
      place === code || place === placeOf(name) || place === DIRECTION_PLACES[direction],
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** With two sections, a train that comes by one leaves by the other. */
function guessOpposites(places: Map<string, Place>, calls: readonly Call[], ids: string[]): void {
  const pairs = calls.flatMap(({ from, to }) => {
    const [a, b] = [from, to].map((side) => side && places.get(side.place));
    return a && b ? [[a, b] as const, [b, a] as const] : [];
  });
  for (let found = true; found;) {
    found = false;
    for (const [known, other] of pairs) {
      if (!known.section || other.how !== 'unknown') continue;
      other.section = ids.find((id) => id !== known.section) ?? null;
      other.how = 'guessed';
      found = true;
    }
  }
}

/** The most used first. */
export function placesOf(
  calls: readonly Call[],
  { sections }: StationSettings,
  chosen: Routing['places'],
): Place[] {
  const ids = sections.map(({ id }) => id);
  const places = new Map<string, Place>();
  for (const side of calls.flatMap(({ from, to }) => [from, to])) {
    if (!side?.place) continue;
    const { place } = side;
    if (!places.has(place)) {
      const choice = chosen.find((each) => each.place === place);
      const section = choice ? choice.section : namedSection(place, sections)?.id;
      const how = choice ? 'chosen' : section ? 'named' : 'unknown';
      places.set(place, { place, section: section || null, how, trains: 0 });
    }
    (places.get(place) as Place).trains += 1;
  }
  const sorted = [...places.values()].sort((a, b) => b.trains - a.trains);
  if (ids.length !== 2) return sorted;
  guessOpposites(places, calls, ids);
  // On a practice station no side is the wrong one, so any timetable can be run as it comes.
  if (sections.some(({ wayOfWorking }) => wayOfWorking !== 'practice')) return sorted;
  for (const place of sorted) {
    if (place.how !== 'unknown') continue;
    Object.assign(place, { section: ids[0], how: 'guessed' });
    guessOpposites(places, calls, ids);
  }
  return sorted;
}

/**
 * Gives each call its sections. A feed's times are those of the next halt, however far off,
 * so `keepsTimes` is false for one, and they stand only where that halt is the neighbour.
 */
export function routed(
  calls: readonly Call[],
  settings: StationSettings,
  routing: Routing,
  keepsTimes: boolean,
): Call[] {
  const { sections } = settings;
  const places = new Map(
    placesOf(calls, settings, routing.places).map((each) => [each.place, each]),
  );
  const only = sections.length === 1 ? sections[0]?.id : undefined;
  const sideOf = (side: Side | null, byHand: string | undefined): Side | null => {
    if (!side) return null;
    const place = places.get(side.place);
    const id = byHand ?? (place?.how === 'chosen' ? place.section : (place?.section ?? only));
    const section = sections.find((each) => each.id === id)?.id ?? null;
    return { ...side, section, timeS: keepsTimes || place?.how === 'named' ? side.timeS : null };
  };
  const byHand = new Map(routing.calls.map(({ call, side, section }) => [side + call, section]));
  return calls.map((call, index) => {
    const [from, to] = [byHand.get(`from${index}`), byHand.get(`to${index}`)];
    // Where the file names no places, one choice settles both sides.
    const other = (side: Side | null, id?: string): string | undefined =>
      id && !side?.place && sections.length === 2
        ? sections.find((each) => each.id !== id)?.id
        : undefined;
    return {
      ...call,
      from: sideOf(call.from, from ?? other(call.from, to)),
      to: sideOf(call.to, to ?? other(call.to, from)),
    };
  });
}

export function isRouted({ from, to }: Call): boolean {
  return from?.section !== null && to?.section !== null;
}
