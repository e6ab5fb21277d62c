/** Calendar days, as YYYY-MM-DD, and the calls that fall on them. */
import { DAY_S, type Call, type Running, type Bookings } from './model.ts';

export function isDay(text: string): boolean {
  const ms = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(ms) && new Date(ms).toISOString().startsWith(text);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_S * 1000).toISOString().slice(0, 10);
}

/** From 1, for Monday. */
export function weekdayOn(day: string): number {
  return new Date(day).getUTCDay() || 7;
}

function runsOn({ weekdays, first, last, also, except }: Running, day: string): boolean {
  if (also?.includes(day)) return true;
  if (except?.includes(day) || (first && day < first) || (last && day > last)) return false;
  return weekdays.includes(weekdayOn(day));
}

/** Seconds past whichever midnight came last. */
export function timeOfDayS(timeS: number): number {
  return ((timeS % DAY_S) + DAY_S) % DAY_S;
}

/** As HH:MM. */
export function clockTime(timeS: number): string {
  return new Date(timeOfDayS(timeS) * 1000).toISOString().slice(11, 16);
}

export function byDeparture(a: Call, b: Call): number {
  return (
    timeOfDayS(a.departureS) - timeOfDayS(b.departureS) ||
    b.departureS - b.arrivalS - (a.departureS - a.arrivalS) ||
    a.train.localeCompare(b.train, 'en')
  );
}

/** The calls whose departure falls on this day, in order of departure. */
export function callsOn({ calls, runnings }: Bookings, day: string): Call[] {
  return calls
    .filter(({ running, departureS }) =>
      runsOn(runnings[running] as Running, addDays(day, -Math.floor(departureS / DAY_S))),
    )
    .sort(byDeparture);
}

/** The days between which its calls depart. Null where there is no end. */
function spanOf({ calls, runnings }: Bookings): [string | null, string | null] {
  const days = calls.flatMap(({ running, departureS }) => {
    // These two sort before and after every date.
    const { weekdays, first = '-', last = '~', also = [] } = runnings[running] as Running;
    const ends = [...(weekdays.length > 0 ? [first, last] : []), ...also].sort();
    return [ends[0], ends.at(-1)].flatMap((day) =>
      day && isDay(day) ? addDays(day, Math.floor(departureS / DAY_S)) : (day ?? []),
    );
  });
  const [first = '', last = ''] = [days.sort()[0], days.at(-1)];
  return [isDay(first) ? first : null, isDay(last) ? last : null];
}

/** Why a day has no trains, if it lies outside the timetable's dates. */
export function whyOutOfDate(timetable: Bookings, day: string): string | null {
  const [first, last] = spanOf(timetable);
  if (first && day < first) return `The timetable begins on ${first}, after ${day}.`;
  return last && day > last ? `The timetable ends on ${last}, before ${day}.` : null;
}
