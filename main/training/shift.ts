/** A whole shift from a timetable, on a simulated copy of a station. */
import type { StationSettings } from '../procedures/section.ts';
import type { Neighbour } from '../practice/neighbour.ts';
import { dayOf, exactTime } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import { bookedCalls, type BookedCall } from '../timetable/booked.ts';
import { saveTimetable, type Timetable } from '../timetable/model.ts';
import { HOUR_MS } from '../timetable/visits.ts';
import type { Course } from './course.ts';
import { ShiftRun, type Leg } from './shift-run.ts';

function legsOf({ id: call, train, from, to, arrivalMs, departureMs }: BookedCall): Leg[] {
  const leg = {
    call,
    train,
    enteredMs: null,
    arrivedMs: null,
    haltMs: departureMs - arrivalMs,
    offeredMs: -Infinity,
    keptMs: 0,
  };
  const inward: Leg | null = from?.section
    ? { ...leg, section: from.section, way: 'in', bookedMs: from.atMs, after: null }
    : null;
  const outward: Leg | null = to?.section
    ? { ...leg, section: to.section, way: 'out', bookedMs: departureMs, after: inward }
    : null;
  return [inward, outward].filter((each) => each !== null);
}

/** A train belongs to the shift in which it first needs a section. */
function legsBetween(
  timetable: Timetable,
  settings: StationSettings,
  fromMs: number,
  toMs: number,
): Leg[] {
  const days = [fromMs, fromMs + 12 * HOUR_MS, toMs, toMs + 12 * HOUR_MS];
  return [...new Set(days.map((atMs) => dayOf(atMs, settings.zone)))]
    .flatMap((day) => bookedCalls(timetable, settings, day))
    .map(legsOf)
    .filter(([first]) => first && first.bookedMs >= fromMs && first.bookedMs < toMs)
    .flat()
    .sort((a, b) => a.bookedMs - b.bookedMs);
}

export function shiftOf(
  station: StationSettings,
  timetable: Timetable,
  fromMs: number,
  hours: number,
): Course {
  const sections = station.sections.map((each) => ({ ...each, wayOfWorking: 'practice' as const }));
  const settings = { ...station, privateNumbers: 'console' as const, sections };
  const toMs = fromMs + hours * HOUR_MS;
  const legs = (): Leg[] => legsBetween(timetable, settings, fromMs, toMs);
  if (legs().length === 0)
    throw new Refused('no-trains', 'No train is booked in those hours: choose others.');
  const from = `${dayOf(fromMs, settings.zone)} ${exactTime(fromMs, settings.zone).slice(0, 5)}`;
  return {
    title: `A shift at ${settings.name}`,
    setting: `${hours} h from ${from}`,
    brief: 'Receive each train that is offered, and send each one on when it is due.',
    options: { settings, startMs: fromMs },
    excused: [],
    begin: (practice, note) => {
      const [{ home }] = [...practice.neighbours.values()] as [Neighbour];
      saveTimetable(home.station.register, timetable);
      return new ShiftRun(home.station, practice, legs(), note);
    },
  };
}
