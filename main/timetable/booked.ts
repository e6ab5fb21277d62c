/** A day's calls at a station, as instants on its own sections. */
import { classOf, type Train } from '../procedures/passage.ts';
import type { StationSettings } from '../procedures/section.ts';
import { instantOf } from '../register/time.ts';
import { callsOn, timeOfDayS } from './days.ts';
import type { Side, Timetable } from './model.ts';
import { CLASSES, type Ranked } from './precedence.ts';

export interface BookedSide {
  /** Null if the timetable gives it none that this station has. */
  section: string | null;
  /** When it leaves or reaches the neighbour: as booked, or else by the section's running time. */
  atMs: number;
}

export interface BookedCall extends Ranked {
  /** The same whenever it is asked for, and no other day's. */
  id: string;
  train: Train;
  name: string;
  arrivalMs: number;
  departureMs: number;
  /** Null if it starts here. */
  from: BookedSide | null;
  /** Null if it ends here. */
  to: BookedSide | null;
}

export function midnightOf(day: string, zone: string): number {
  return instantOf(day, '00:00', zone) as number;
}

/** The calls whose departure falls on `day`, in order of departure. Times are wall times. */
export function bookedCalls(
  timetable: Timetable,
  { zone, sections }: StationSettings,
  day: string,
): BookedCall[] {
  return callsOn(timetable, day).map((call) => {
    const clock = new Date(timeOfDayS(call.departureS) * 1000).toISOString().slice(11, 19);
    const departureMs = instantOf(day, clock, zone) as number;
    const instant = (timeS: number): number => departureMs + (timeS - call.departureS) * 1000;
    const train: Train = {
      number: call.train,
      description: CLASSES[call.class].description,
      runThrough: call.runsThrough,
    };
    const sideOf = (side: Side | null, hereS: number, sign: 1 | -1): BookedSide | null => {
      if (!side) return null;
      const section = sections.find(({ id }) => id === side.section);
      const runningS = section?.runningTimeS[classOf(train)] ?? 0;
      return { section: section?.id ?? null, atMs: instant(side.timeS ?? hereS + sign * runningS) };
    };
    return {
      id: `${day}T${clock} ${call.train}`,
      train,
      name: call.name,
      class: call.class,
      run: call.run,
      arrivalMs: instant(call.arrivalS),
      departureMs,
      from: sideOf(call.from, call.arrivalS, -1),
      to: sideOf(call.to, call.departureS, 1),
    };
  });
}
