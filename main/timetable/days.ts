/** Calendar days, as YYYY-MM-DD, and the calls that fall on them. */
import { DAY_S, type Call, type Running, type Timetable } from './model.ts';

export function isDay(text: string): boolean {
  const ms = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(ms) && new Date(ms).toISOString().startsWith(text);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_S * 1000).toISOString().slice(0, 10);
}

function runsOn({ weekdays, first, last, also, except }: Running, day: string): boolean {
  if (also?.includes(day)) return true;
  if (except?.includes(day) || (first && day < first) || (last && day > last)) return false;
  return weekdays.includes(new Date(day).getUTCDay() || 7);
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
export function callsOn({ calls, runnings }: Timetable, day: string): Call[] {
  return calls
    .filter(({ running, departureS }) =>
      runsOn(runnings[running] as Running, addDays(day, -Math.floor(departureS / DAY_S))),
    )
    .sort(byDeparture);
}
