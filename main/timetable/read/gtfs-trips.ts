/** The trips of a GTFS feed that call at one station, with every stop of each. */
import type { Feed, Value } from './feed.ts';
import { checkCount, LIMITS } from './limits.ts';
import { BadRow, placeOf, quoted, type Findings } from './reading.ts';

export interface StopTime {
  stop: string;
  sequence: number;
  /** Null where the feed leaves the time to be worked out. */
  arrivalS: number | null;
  departureS: number | null;
  /** Nobody gets on or off. */
  passes: boolean;
  distance: number;
  where: string;
}

export interface Trip {
  id: string;
  stops: StopTime[];
  /** Null until trips.txt gives it. */
  listed: {
    service: string;
    route: string;
    number: string;
    headsign: string;
    where: string;
  } | null;
  /** When each of its repeats starts, if it runs at a frequency. */
  startsS: number[];
}

export interface Stops {
  /** The ids of the station and of its platforms. */
  here: Set<string>;
  /** Each stop's station code. */
  codes: Map<string, string>;
}

/** By code or id, or else by name. */
export async function stopsOf(feed: Feed, station: string): Promise<Stops> {
  const stops = new Map<string, { code: string; name: string; parent: string }>();
  await feed.each('stops.txt', ['stop_id'], (value) => {
    const id = value('stop_id');
    const code = placeOf(value('stop_code') || id);
    stops.set(id, { code, name: placeOf(value('stop_name')), parent: value('parent_station') });
    checkCount('stops', stops.size, LIMITS.rows);
  });
  const all = [...stops];
  const coded = all.filter(([id, { code }]) => code === station || placeOf(id) === station);
  const named = coded.length > 0 ? coded : all.filter(([, { name }]) => name === station);
  const here = new Set(named.map(([id]) => id));
  for (const [id, { parent }] of all) if (here.has(parent)) here.add(id);
  const codes = all.map(([id, { code, parent }]) => [id, stops.get(parent)?.code ?? code] as const);
  return { here, codes: new Map(codes) };
}

function secondsOf(text: string, column: string): number | null {
  if (text === '') return null;
  const parts = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (!parts) throw new BadRow(`${column} ${quoted(text)} is not a time: write it as HH:MM:SS`);
  return Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0);
}

async function addRepeats(feed: Feed, trips: Map<string, Trip>, findings: Findings): Promise<void> {
  const columns = ['trip_id', 'start_time', 'end_time', 'headway_secs'];
  await feed.each('frequencies.txt', columns, (value, where) => {
    const trip = trips.get(value('trip_id'));
    if (!trip) return;
    findings.check(where(), () => {
      const startS = secondsOf(value('start_time'), 'start_time');
      const endS = secondsOf(value('end_time'), 'end_time');
      const everyS = Number(value('headway_secs'));
      if (startS === null || endS === null || !(everyS >= 1)) {
        throw new BadRow('it needs a start_time, an end_time and headway_secs');
      }
      for (let atS = startS; atS < endS; atS += everyS) {
        checkCount('calls at one station', trip.startsS.push(atS), LIMITS.calls);
      }
    });
  });
}

/** The stop times may be in any order, so one pass finds the trips and a second their stops. */
export async function tripsOf(feed: Feed, here: Set<string>, findings: Findings): Promise<Trip[]> {
  const trips = new Map<string, Trip>();
  const columns = ['trip_id', 'stop_id', 'stop_sequence', 'departure_time'];
  const noteTrip = (value: Value): void => {
    if (!here.has(value('stop_id'))) return;
    const id = value('trip_id');
    trips.set(id, { id, stops: [], listed: null, startsS: [] });
    checkCount('calls at one station', trips.size, LIMITS.calls);
  };
  await feed.each('stop_times.txt', columns, noteTrip, { column: 'stop_id', wanted: here });
  let kept = 0;
  const noteStop = (value: Value, where: () => string): void => {
    const trip = trips.get(value('trip_id'));
    if (!trip) return;
    checkCount("stop times in this station's trips", (kept += 1), LIMITS.rows);
    findings.check(where(), () => {
      const sequence = value('stop_sequence');
      if (!/^\d+$/.test(sequence)) {
        throw new BadRow(`stop_sequence ${quoted(sequence)} is not a whole number`);
      }
      const arrivalS = secondsOf(value('arrival_time'), 'arrival_time');
      const departureS = secondsOf(value('departure_time'), 'departure_time');
      trip.stops.push({
        stop: value('stop_id'),
        sequence: Number(sequence),
        arrivalS: arrivalS ?? departureS,
        departureS: departureS ?? arrivalS,
        passes: value('pickup_type') === '1' && value('drop_off_type') === '1',
        distance: Number(value('shape_dist_traveled')) || 0,
        where: where(),
      });
    });
  };
  await feed.each('stop_times.txt', columns, noteStop, { column: 'trip_id', wanted: trips });
  await feed.each('trips.txt', ['trip_id', 'service_id'], (value, where) => {
    const trip = trips.get(value('trip_id'));
    if (!trip) return;
    trip.listed = {
      service: value('service_id'),
      route: value('route_id'),
      number: value('trip_short_name'),
      headsign: value('trip_headsign'),
      where: where(),
    };
  });
  await addRepeats(feed, trips, findings);
  for (const { stops } of trips.values()) stops.sort((a, b) => a.sequence - b.sequence);
  return [...trips.values()];
}
