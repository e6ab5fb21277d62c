/** Each train's time at this station: what was booked, joined to what it did. */
import type { Ledger } from '../procedures/ledger.ts';
import type { Train } from '../procedures/passage.ts';
import type { Station } from '../station/station.ts';
import { bookedCalls, type BookedCall } from './booked.ts';
import { addDays } from './days.ts';
import { savedTimetable, type Timetable } from './model.ts';
import { evidenceOn, movementsOf, type Evidence, type Movement } from './movements.ts';
import { CLASS_OF_DESCRIPTION, type Ranked } from './precedence.ts';
import { dayOf } from '../register/time.ts';

export const HOUR_MS = 3_600_000;

/** A train is taken for a booked one if it runs within this much of its time. */
export const MOST_EARLY_MS = 4 * HOUR_MS;
const MOST_LATE_MS = 20 * HOUR_MS;

export interface Visit {
  /** Its first movement's, or the booked call's until it has one. */
  id: string;
  train: Train;
  booked: BookedCall | null;
  in: Movement | null;
  out: Movement | null;
}

/** One that never left counts only while its section still has it in hand. */
function counts(movement: Movement, ledger: Ledger | undefined): boolean {
  if (movement.leftMs !== null) return true;
  const inHand = [ledger?.passage, ledger?.enquiries.in, ledger?.enquiries.out];
  return inHand.some((passage) => `${movement.section}/${passage?.row}` === movement.id);
}

/** It is still here, or on its way here, to be sent on. */
function awaits(visit: Visit, movement: Movement): boolean {
  const { in: came, out: went } = visit;
  if (came?.returnedMs || movement.beganMs - (came ?? went ?? movement).beganMs > MOST_LATE_MS)
    return false;
  // Line Clear ahead may be asked before the station in rear has offered the train.
  if (movement.way === 'in') return !came && (went?.leftMs ?? Infinity) > movement.beganMs;
  return !went || went.returnedMs !== null;
}

function actualVisits(movements: readonly Movement[]): Visit[] {
  const visits: Visit[] = [];
  for (const movement of movements) {
    const { id, way, train } = movement;
    const last = visits.findLast((visit) => visit.train.number === train.number);
    if (train.number && last && awaits(last, movement)) last[way] = movement;
    else visits.push({ id, train, booked: null, in: null, out: null, [way]: movement });
  }
  return visits;
}

export function joinVisits(booked: readonly BookedCall[], movements: readonly Movement[]): Visit[] {
  const visits = actualVisits(movements);
  const unused = new Set(booked);
  for (const visit of visits) {
    const { leftMs, beganMs } = (visit.in ?? visit.out) as Movement;
    const lateMs = (call: BookedCall): number =>
      (leftMs ?? beganMs) - (visit.in ? (call.from?.atMs ?? call.arrivalMs) : call.departureMs);
    const [call] = [...unused]
      .filter(({ train }) => train.number === visit.train.number)
      .filter((each) => lateMs(each) >= -MOST_EARLY_MS && lateMs(each) < MOST_LATE_MS)
      .sort((a, b) => Math.abs(lateMs(a)) - Math.abs(lateMs(b)));
    if (!call) continue;
    unused.delete(call);
    Object.assign(visit, { booked: call, train: call.train });
  }
  for (const call of unused) {
    visits.push({ id: call.id, train: call.train, booked: call, in: null, out: null });
  }
  return visits;
}

export function bookedAround(
  timetable: Timetable | null,
  { settings }: Station,
  day: string,
): BookedCall[] {
  if (!timetable) return [];
  return [-1, 0, 1].flatMap((days) => bookedCalls(timetable, settings, addDays(day, days)));
}

export function liveMovements(station: Station, evidence: readonly Evidence[]): Movement[] {
  const ledgers = new Map(
    station.settings.sections.map(({ id }) => [id, station.state(id).ledger]),
  );
  return movementsOf(evidence).filter((each) => counts(each, ledgers.get(each.section)));
}

/** Those of this day and of the days on either side, since trains run over midnight. */
export function visitsAround(station: Station, day: string): Visit[] {
  const evidence = evidenceOn(station.register, addDays(day, -1), addDays(day, 1));
  const booked = bookedAround(savedTimetable(station.register), station, day);
  return joinVisits(booked, liveMovements(station, evidence));
}

/** When it was to leave, or else when it did what it did. */
function timeOf({ booked, in: came, out: went }: Visit): number {
  return booked?.departureMs ?? went?.leftMs ?? came?.arrivedMs ?? (came ?? went)?.beganMs ?? 0;
}

/** Those that belong to this day, in order of time. */
export function visitsOn(
  station: Station,
  day: string,
  around = visitsAround(station, day),
): Visit[] {
  return around
    .filter((visit) => dayOf(timeOf(visit), station.settings.zone) === day)
    .sort((a, b) => timeOf(a) - timeOf(b));
}

export function rankOf({ booked, train }: Visit): Ranked {
  return booked ?? { class: CLASS_OF_DESCRIPTION[train.description], run: null };
}
