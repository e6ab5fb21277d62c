/** What the screen is shown of a timetable, before and after it is imported. */
import type { CallList, Preview } from '../../preload/contract/timetable.ts';
import { dayOf } from '../register/time.ts';
import type { Station } from '../station/station.ts';
import { byDeparture, whyOutOfDate } from './days.ts';
import { problemsOf, timetableFrom } from './import.ts';
import { listed } from './listing.ts';
import type { Timetable } from './model.ts';
import type { Reading } from './read/reading.ts';
import { isRouted, placesOf, type Routing } from './routes.ts';

const MOST_SHOWN = 150;

/** Those whose number or name has `find` in it, in order of departure. */
export function callList({ calls, runnings }: Timetable, find: string): CallList {
  const found = [...calls.entries()]
    .filter(([, { train, name }]) => `${train} ${name}`.toLowerCase().includes(find.toLowerCase()))
    .sort(([, a], [, b]) => byDeparture(a, b));
  return {
    total: calls.length,
    found: found.length,
    unrouted: calls.filter((call) => !isRouted(call)).length,
    shown: found.slice(0, MOST_SHOWN).map(([index, call]) => ({
      ...listed(call, runnings),
      index,
      sections: { from: call.from?.section ?? '', to: call.to?.section ?? '' },
    })),
  };
}

export function previewOf(
  reading: Reading,
  { settings, clock }: Station,
  routing: Routing,
  find: string,
): Preview {
  const { kind, layout, notes, calls } = reading;
  const timetable = timetableFrom(reading, '', settings, routing);
  return {
    kind,
    layout,
    problems: problemsOf(reading),
    notes,
    outOfDate: whyOutOfDate(timetable, dayOf(clock.wallMs(), settings.zone)),
    places: placesOf(calls, settings, routing.places).slice(0, MOST_SHOWN),
    calls: callList(timetable, find),
  };
}
