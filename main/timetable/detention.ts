import type { Visit } from './visits.ts';

/** Time that a train lost here. Null until it is known. */
export interface Detention {
  /** Standing at the First Stop Signal. */
  outsideMs: number | null;
  /** Standing in the station after both its booked halt and its booked departure. */
  atStationMs: number | null;
}

export function detentionOf({ booked, in: came, out: went }: Visit): Detention {
  const inAtMs = came?.passedHomeMs ?? came?.arrivedMs ?? null;
  const outsideMs = inAtMs === null ? null : Math.max(0, inAtMs - (came?.stoppedMs ?? inAtMs));
  const haltMs = booked ? booked.departureMs - booked.arrivalMs : 0;
  const readyMs = Math.max(booked?.departureMs ?? 0, came?.arrivedMs ? came.arrivedMs + haltMs : 0);
  // Where its arrival was not recorded, lateness that it brought with it would be laid on this station.
  const known = booked?.from === null || !!came?.arrivedMs;
  const atStationMs = known && went?.leftMs ? Math.max(0, went.leftMs - readyMs) : null;
  return { outsideMs, atStationMs };
}
