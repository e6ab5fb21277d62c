/** A station's timetable, as it is stored. */
import type { Register } from '../register/register.ts';
import type { TrainClass } from './precedence.ts';

export const DAY_S = 86_400;

/** The days on which a call's times are counted from midnight. Dates are YYYY-MM-DD. */
export interface Running {
  /** 1 is Monday, 7 Sunday. */
  weekdays: number[];
  first?: string;
  last?: string;
  also?: string[];
  except?: string[];
}

export const WEEKDAYS = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];

/** Stand for a place, where a file says only whether a train runs up or down. */
export const DIRECTION_PLACES = { up: 'the up side', down: 'the down side' } as const;

export const DAILY: Running = { weekdays: [1, 2, 3, 4, 5, 6, 7] };

/** Where a train comes from or goes to. */
export interface Side {
  /** As the file names it; empty if it does not. */
  place: string;
  /** Null until one is chosen. */
  section: string | null;
  /** When it leaves or reaches that place. */
  timeS: number | null;
}

/** One train at this station. Times are seconds after midnight of a running day, and may pass 24 h. */
export interface Call {
  train: string;
  name: string;
  class: TrainClass;
  /** The length of its whole run, in the file's own unit. */
  run: number | null;
  arrivalS: number;
  departureS: number;
  runsThrough: boolean;
  /** Null if it starts here. */
  from: Side | null;
  /** Null if it ends here. */
  to: Side | null;
  /** Its place in the timetable's `runnings`. */
  running: number;
}

export interface Bookings {
  calls: Call[];
  runnings: Running[];
}

export interface Timetable extends Bookings {
  format: 1;
  /** The name of the file that it came from. */
  source: string;
}

const DOCUMENT = 'timetable';

export function savedTimetable(register: Register): Timetable | null {
  return register.document<Timetable>(DOCUMENT);
}

export function saveTimetable(register: Register, timetable: Timetable | null): void {
  register.saveDocument(DOCUMENT, timetable);
}
