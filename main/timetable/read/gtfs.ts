/** One station's calls, from a GTFS feed of any size. */
import type { Side } from '../model.ts';
import { trainClassOf } from '../precedence.ts';
import type { Feed } from './feed.ts';
import { runningsOf } from './gtfs-calendar.ts';
import { stopsOf, tripsOf, type StopTime, type Trip } from './gtfs-trips.ts';
import { unreadable } from './limits.ts';
import { BadRow, LONGEST_NAME, placeOf, quoted, trainOf, type Findings } from './reading.ts';

interface Route {
  number: string;
  name: string;
  type: string;
}

function checkWhole(feed: Feed): void {
  const calendar = feed.has('calendar_dates.txt') ? [] : ['calendar.txt'];
  const needed = ['stops.txt', 'trips.txt', 'stop_times.txt', ...calendar];
  const missing = needed.filter((file) => !feed.has(file));
  if (missing.length > 0) throw unreadable(`The GTFS feed has no ${missing.join(' or ')}.`);
}

async function routesOf(feed: Feed, trips: readonly Trip[]): Promise<Map<string, Route>> {
  const wanted = new Set(trips.map(({ listed }) => listed?.route));
  const routes = new Map<string, Route>();
  await feed.each('routes.txt', ['route_id'], (value) => {
    if (!wanted.has(value('route_id'))) return;
    routes.set(value('route_id'), {
      number: value('route_short_name'),
      name: value('route_long_name'),
      type: value('route_desc'),
    });
  });
  return routes;
}

/** Feeds keep it in different places. One that looks like a train number is preferred. */
function numberOf({ id, listed }: Trip, route: Route | undefined): string {
  const names = [listed?.number, route?.number, id].filter(Boolean) as string[];
  const like = /^\d+$/.test(listed?.number ?? '')
    ? names[0]
    : names.find((name) => /^\d{4,5}$/.test(name));
  // An id may hold any characters, and no feed is wrong for that.
  return trainOf(
    (like ?? names[0] ?? '')
      .replace(/[^a-z\d/-]+/gi, ' ')
      .trim()
      .slice(0, 16),
  );
}

/** A stop with no time is placed evenly between the timed stops on either side. */
function timesOf(stops: readonly StopTime[], index: number): [number, number] {
  const { arrivalS, departureS } = stops[index] as StopTime;
  if (arrivalS !== null && departureS !== null) {
    if (departureS < arrivalS) throw new BadRow('departure_time is before arrival_time');
    return [arrivalS, departureS];
  }
  const before = stops.findLastIndex((stop, at) => at < index && stop.departureS !== null);
  const after = stops.findIndex((stop, at) => at > index && stop.arrivalS !== null);
  const fromS = stops[before]?.departureS ?? null;
  const toS = stops[after]?.arrivalS ?? null;
  if (fromS === null || toS === null) throw new BadRow('a first or last stop needs a time');
  const timeS = Math.round(fromS + ((toS - fromS) * (index - before)) / (after - before));
  return [timeS, timeS];
}

export async function readGtfs(feed: Feed, station: string, findings: Findings): Promise<void> {
  checkWhole(feed);
  if (!station) return findings.problem('A GTFS feed holds many stations: give the code of one.');
  const { here, codes } = await stopsOf(feed, placeOf(station));
  if (here.size === 0) {
    return findings.problem(`stops.txt has no station with the code or name ${quoted(station)}.`);
  }
  const trips = await tripsOf(feed, here, findings);
  const routes = await routesOf(feed, trips);
  const services = new Set(trips.flatMap(({ listed }) => listed?.service ?? []));
  const runnings = await runningsOf(feed, services, findings);

  for (const trip of trips) {
    const { listed, stops, startsS } = trip;
    const route = routes.get(listed?.route ?? '');
    const known = findings.check(listed?.where ?? stops[0]?.where ?? 'trips.txt', () => {
      if (!listed) throw new BadRow(`trip ${quoted(trip.id)} is not in trips.txt`);
      const running = runnings.get(listed.service);
      if (!running) throw new BadRow(`service ${quoted(listed.service)} is in no calendar`);
      const name = (route?.name || listed.headsign).slice(0, LONGEST_NAME);
      return { running, name, train: numberOf(trip, route) };
    });
    if (!known) continue;
    const { running, name, train } = known;
    const firstS = stops[0]?.departureS ?? 0;
    const shiftsS = startsS.length > 0 ? startsS.map((startS) => startS - firstS) : [0];
    for (const [index, stop] of stops.entries()) {
      const times = here.has(stop.stop) && findings.check(stop.where, () => timesOf(stops, index));
      if (!times) continue;
      for (const shiftS of shiftsS) {
        const sideOf = (
          other: StopTime | undefined,
          time: 'arrivalS' | 'departureS',
        ): Side | null => {
          if (!other) return null;
          const timeS = other[time] === null ? null : other[time] + shiftS;
          return { place: codes.get(other.stop) ?? placeOf(other.stop), section: null, timeS };
        };
        const call = {
          train,
          name,
          class: trainClassOf(train, name, route?.type ?? ''),
          run: stops.at(-1)?.distance || null,
          arrivalS: times[0] + shiftS,
          departureS: times[1] + shiftS,
          runsThrough: stop.passes && times[0] === times[1],
          from: sideOf(stops[index - 1], 'departureS'),
          to: sideOf(stops[index + 1], 'arrivalS'),
        };
        findings.add(call, running);
      }
    }
  }
}
