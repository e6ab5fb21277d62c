/** A call in words, for the preview and the command. */
import type { ListedCall } from '../../preload/contract/timetable.ts';
import { clockTime } from './days.ts';
import { DAY_S, WEEKDAYS, type Call, type Running, type Timetable } from './model.ts';

/** The days on which it leaves here, which may be later than those on which its run begins. */
function daysOf({ weekdays, also = [] }: Running, departureS: number): string {
  if (weekdays.length === WEEKDAYS.length) return 'Daily';
  if (weekdays.length === 0) return also.length > 0 ? 'Certain dates' : 'Never';
  const later = Math.floor(departureS / DAY_S);
  const days = weekdays.map((day) => (day - 1 + later) % 7).sort((a, b) => a - b);
  return days.map((day) => WEEKDAYS[day]?.slice(0, 3)).join(' ');
}

function stopOf({ from, to, runsThrough }: Call): ListedCall['stop'] {
  if (!from || !to) return from ? 'ends' : 'starts';
  return runsThrough ? 'runs-through' : 'halts';
}

export function listed(call: Call, runnings: Timetable['runnings']): ListedCall {
  return {
    train: call.train,
    arrival: clockTime(call.arrivalS),
    departure: clockTime(call.departureS),
    stop: stopOf(call),
    name: call.name,
    class: call.class,
    from: call.from?.place ?? null,
    to: call.to?.place ?? null,
    days: daysOf(runnings[call.running] as Running, call.departureS),
  };
}
