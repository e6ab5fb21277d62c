/** When a train will be here and on each section, going by what it has done so far. */
import type { Way } from '../block/facts.ts';
import { classOf } from '../procedures/passage.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import type { Visit } from './visits.ts';

export const MINUTE_MS = 60_000;

/** A train's use of one section. */
export interface Leg {
  way: Way;
  /** Null where it is not known which. */
  section: Section | null;
  startMs: number;
  endMs: number;
  /** It has Line Clear. */
  holds: boolean;
  over: boolean;
}

export interface Forecast {
  visit: Visit;
  /** Null if it starts here. */
  in: Leg | null;
  /** Null if it ends here. */
  out: Leg | null;
  arrivalMs: number;
  departureMs: number;
  /** It is expected to pass without stopping. */
  runsThrough: boolean;
}

/** Where a train that is not booked can go on to: any other section in its direction. */
function waysOn(from: Section | null, sections: readonly Section[]): Section[] {
  const others = sections.filter((section) => section !== from);
  const ahead = others.filter(({ direction }) => direction !== from?.direction);
  return ahead.length > 0 ? ahead : others;
}

export function forecastOf(visit: Visit, { sections }: StationSettings, nowMs: number): Forecast {
  const { booked, in: came, out: went, train } = visit;
  const sectionOf = (id?: string | null): Section | null =>
    sections.find((section) => section.id === id) ?? null;
  const runningMs = (section: Section | null): number =>
    (section?.runningTimeS[classOf(train)] ?? 0) * 1000;

  const inward = (): Leg | null => {
    const section = sectionOf(came?.section ?? booked?.from?.section);
    if (came) {
      const startMs = came.leftMs ?? nowMs;
      const endMs = came.arrivedMs ?? Math.max(nowMs, startMs + runningMs(section));
      const over = came.arrivedMs !== null || came.closed;
      return { way: 'in', section, startMs, endMs, holds: came.cleared, over };
    }
    if (!booked?.from || went?.leftMs) return null;
    const startMs = Math.max(booked.from.atMs, nowMs);
    const endMs = Math.max(booked.arrivalMs, nowMs + runningMs(section));
    return { way: 'in', section, startMs, endMs, holds: false, over: false };
  };

  const leg = inward();
  const arrivalMs = leg?.endMs ?? booked?.arrivalMs ?? nowMs;
  const haltMs = booked && leg ? booked.departureMs - booked.arrivalMs : 0;
  const runsThrough = leg !== null && !!train.runThrough;
  const leftMs = went?.returnedMs ? null : went?.leftMs;
  // A train that is booked to stop never leaves before its time.
  const bookedMs = runsThrough ? 0 : (booked?.departureMs ?? 0);
  const departureMs = leftMs ?? Math.max(nowMs, arrivalMs + haltMs, bookedMs);

  const outward = (): Leg | null => {
    const ways = waysOn(leg?.section ?? null, sections);
    if (!went && (booked ? !booked.to : ways.length === 0)) return null;
    const only = ways.length === 1 ? (ways[0] as Section) : null;
    const section = sectionOf(went?.section ?? booked?.to?.section) ?? (booked ? null : only);
    const runMs = booked?.to ? booked.to.atMs - booked.departureMs : runningMs(section);
    const holds = !!went?.cleared && !went.closed;
    const over = !!leftMs && (!holds || went?.arrivedMs !== null);
    const endMs = Math.max(nowMs, departureMs + runMs);
    return { way: 'out', section, startMs: departureMs, endMs, holds, over };
  };
  return { visit, in: leg, out: outward(), arrivalMs, departureMs, runsThrough };
}
