/** Storing a timetable in a data folder that no console has open. */
import { dataFolder, lockFolder, practiceFolder } from '../console/data-folder.ts';
import { SAMPLE_STATION } from '../practice/sample-station.ts';
import type { StationSettings } from '../procedures/section.ts';
import { officeDraftOf } from '../register/entry.ts';
import { hasRegister, Register } from '../register/register.ts';
import { Refused } from '../station/refused.ts';
import { savedSettings, saveSettings } from '../station/settings.ts';
import { changeNote, timetableFrom } from './import.ts';
import { saveTimetable } from './model.ts';
import { placeOf, type Reading } from './read/reading.ts';
import { isRouted, placesOf, type Routing } from './routes.ts';

export interface Storing {
  data?: string;
  practice?: boolean;
  source: string;
  /** Each a place in the file, and the code of the neighbour that it lies beyond. */
  sections: [string, string][];
  readFor: (stationCode: string) => Promise<Reading>;
}

function routingOf({ sections }: Storing, { calls }: Reading, settings: StationSettings): Routing {
  const known = placesOf(calls, settings, []).map(({ place }) => place);
  const codes = settings.sections.map(({ neighbour }) => neighbour.code);
  const places = sections.map(([name, code]) => {
    const place = known.find((each) => placeOf(each) === placeOf(name));
    const section = settings.sections[codes.indexOf(placeOf(code))]?.id;
    if (place && section) return { place, section };
    const why = place
      ? `${settings.name} has no neighbour "${code}", only ${codes.join(', ')}`
      : `no train comes from or goes to "${name}"`;
    throw new Refused('bad-flag', `--section ${name}=${code}: ${why}.`);
  });
  return { places, calls: [] };
}

function using<Value>(folder: string, work: (register: Register) => Value): Value {
  const register = new Register(folder);
  try {
    return work(register);
  } finally {
    register.close();
  }
}

/** Returns what was done, in words. */
export async function storeTimetable(storing: Storing): Promise<string> {
  const { practice, source, readFor } = storing;
  const data = dataFolder(storing.data);
  const folder = practice ? practiceFolder(data) : data;
  const begun = hasRegister(folder);
  const noStation = `No station is set up in ${data}. For its practice station, add --practice.`;
  if (!begun && !practice) throw new Refused('not-set-up', noStation);
  const unlock = lockFolder(data);
  try {
    const settings = begun ? using(folder, savedSettings) : SAMPLE_STATION;
    if (!settings) throw new Refused('not-set-up', noStation);
    const reading = await readFor(settings.code);
    const routing = routingOf(storing, reading, settings);
    const timetable = timetableFrom(reading, source, settings, routing);
    using(folder, (register) =>
      register.transaction(() => {
        if (!begun) saveSettings(register, settings);
        // Practice time may have run ahead of the PC's clock.
        const atMs = Math.max(Date.now(), (practice && register.lastSaved()?.wallMs) || 0);
        register.append([
          officeDraftOf(changeNote(timetable), { atMs, zone: settings.zone, by: null }),
        ]);
        saveTimetable(register, timetable);
      }),
    );
    const unrouted = timetable.calls.filter((call) => !isRouted(call)).length;
    return [
      `Stored ${timetable.calls.length} calls as the timetable of ${settings.name}.`,
      ...placesOf(reading.calls, settings, routing.places).map(({ place, section, how }) => {
        const neighbour = settings.sections.find(({ id }) => id === section)?.neighbour.code;
        return `${place}: ${neighbour ? `by ${neighbour} (${how})` : 'no section'}`;
      }),
      ...(unrouted > 0
        ? [`${unrouted} calls lack a section: give --section PLACE=NEIGHBOUR.`]
        : []),
    ].join('\n');
  } finally {
    unlock();
  }
}
