/** The timetable, what is due, and the train graph. */
import { z } from 'zod';
import type { Train } from '../../main/procedures/passage.ts';
import { line } from '../../main/procedures/text.ts';
import type { TrainClass } from '../../main/timetable/precedence.ts';
import { FIELDS } from '../../main/timetable/read/fields.ts';
import { LIMITS } from '../../main/timetable/read/limits.ts';
import type { Layout, Reading } from '../../main/timetable/read/reading.ts';
import type { Place } from '../../main/timetable/routes.ts';
import { command, gives } from './call.ts';
import { uploadId } from './files.ts';
import type { Offered } from './printing.ts';

export { FIELD_NAMES, FIELDS, type Field } from '../../main/timetable/read/fields.ts';
export type { Layout, Place };
export const LARGEST_TIMETABLE_BYTES = LIMITS.fileBytes;

const text = z.string().trim().max(100);
const day = z.iso.date('That is not a day').regex(/^[12]/, 'That is not a day');

const importAsked = z.object({
  upload: uploadId,
  options: z.object({
    station: text.optional(),
    sheet: text.optional(),
    encoding: line(40).optional(),
    headerLine: z.int().min(0).optional(),
    columns: z.partialRecord(z.enum(FIELDS), text).optional(),
    anyDate: z.boolean().optional(),
  }),
  routing: z.object({
    places: z.array(z.object({ place: text, section: text })).max(LIMITS.calls),
    calls: z
      .array(z.object({ call: z.int().min(0), side: z.enum(['from', 'to']), section: text }))
      .max(2 * LIMITS.calls),
  }),
});
export type ImportAsked = z.infer<typeof importAsked>;

/** This is also what `lineclear timetable --json` prints. Times are HH:MM. */
export interface ListedCall {
  train: string;
  arrival: string;
  departure: string;
  stop: 'halts' | 'runs-through' | 'starts' | 'ends';
  name: string;
  class: TrainClass;
  /** As the file names it. Null if the train starts here. */
  from: string | null;
  to: string | null;
  days: string;
}

export interface CallList {
  total: number;
  found: number;
  /** How many lack a section on one side or both. */
  unrouted: number;
  shown: (ListedCall & { index: number; sections: Record<'from' | 'to', string> })[];
}

export interface Preview extends Pick<Reading, 'kind' | 'layout' | 'problems' | 'notes'> {
  outOfDate: string | null;
  places: Place[];
  calls: CallList;
}

export type Shape =
  | { kind: 'minute' | 'hour' | 'rail' | 'now' | 'booked' | 'actual'; d: string; train?: string }
  | { kind: 'time' | 'station' | 'number'; x: number; y: number; angle: number; text: string };

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

export interface DayTable {
  headings: string[];
  rows: string[][];
  totals: string;
}

export const TIMETABLE_CALLS = {
  'timetable.preview': gives<Preview>()('staff', importAsked.extend({ find: text })),
  'timetable.import': command('sm', importAsked),
  'timetable.sample': command('anyone', z.object({})),
  'timetable.remove': command('sm', z.object({})),
  'timetable.calls': gives<CallList | null>()('anyone', z.object({ find: text })),
  'timetable.dismiss': command('sm', z.object({ id: line(100) })),
  'timetable.graph': gives<{ drawing: Drawing; table: DayTable }>()(
    'anyone',
    z.object({ day, fromHour: z.int().min(0).max(23), hours: z.int().min(1).max(24) }),
  ),
  'timetable.print': gives<Offered>()('anyone', z.object({ day })),
};

/** A way to begin a due train's checklist. `call-up` has a simulated neighbour offer it. */
export interface DuePick {
  does: 'send' | 'receive' | 'call-up';
  section: string;
  neighbour: string;
}

export interface DueTrain {
  id: string;
  train: Train;
  name: string;
  kind: string;
  /** A neighbour's code, or "?". Null if it starts here. */
  from: string | null;
  to: string | null;
  /** As expected now. */
  arrival: string | null;
  departure: string | null;
  runsThrough: boolean;
  /** Below zero if it is early. Null if it is not booked. */
  lateMin: number | null;
  where: string;
  prompt: string;
  /** The rule behind the prompt. */
  why: string | null;
  askNow: boolean;
  conflicts: { train: string; goesFirst: boolean | null; says: string }[];
  picks: DuePick[];
}

export interface TimetableSummary {
  source: string;
  calls: number;
  outOfDate: string | null;
}

export interface TimetableViews {
  timetable: TimetableSummary | null;
  due: DueTrain[];
}
