import { z } from 'zod';
import type { Way } from '../../main/block/facts.ts';
import { privateNumber, remark, line, trainNumber } from '../../main/procedures/text.ts';
import { COLUMNS, WAYS, type Column } from '../../main/register/columns.ts';
import { command, gives } from './call.ts';
import type { Saved } from './files.ts';
import type { Offered } from './printing.ts';

export { SIDES, WAYS } from '../../main/register/columns.ts';
export { dayAfter, dayInWords } from '../../main/register/time.ts';

/** One value that the register has held. Corrections add more, oldest first. */
export interface Version {
  text: string;
  struck: boolean;
}

/** An entry as it reads now. */
export interface EntryView {
  seq: number;
  kind: string;
  /** When it happened, as corrected. */
  atMs: number;
  time: Version[];
  /** When it was written, where that was later. */
  late: string | null;
  train: string | null;
  pn: Version[];
  text: Version[];
  struck: boolean;
  red: boolean;
  by: string | null;
  /** Each says what, why, who and when. */
  corrections: string[];
  hash: string;
}

export interface Cell {
  versions: Version[];
  red: boolean;
  /** That it was entered late, or not acknowledged. */
  note: string | null;
}

interface OnPage {
  day: string;
  section: string | null;
  /** Its first entry, which decides its place. */
  seq: number;
  /** Its newest entry, corrections included. */
  lastSeq: number;
}

export interface TrainRow extends OnPage {
  type: 'train';
  section: string;
  row: number;
  way: Way;
  train: Version[];
  description: string;
  red: boolean;
  cells: Partial<Record<Column | 'stopped', Cell>>;
  remarks: EntryView[];
  by: string[];
  /** When the first and last of its signals happened. */
  spanMs: [number, number];
}

/** An entry of no train, written across the page. */
export interface NoteLine extends OnPage {
  type: 'note';
  entry: EntryView;
  /** Who signs, in order. At a handover a line is ruled between the two. */
  signatures: string[];
}

export type Line = TrainRow | NoteLine;

export interface Found {
  lines: Line[];
  /** Where to go on from, if there are older ones. */
  next: { day: string; seq: number } | null;
}

export interface Verdict {
  ok: boolean;
  says: string;
}

export interface BackupFile {
  file: string;
  name: string;
  bytes: number;
}

export interface Backups {
  folder: string;
  /** Newest first. */
  files: BackupFile[];
}

export const EXPORT_FORMATS = ['csv', 'xlsx', 'html'] as const;

const day = z.iso.date('A date is YYYY-MM-DD');
const time = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'A time is HH:MM');
const when = z.object({ day, time });
const section = z.string().max(24);
const seq = z.int().min(1);
const location = line(1024);
const nothing = z.object({});

const change = z.discriminatedUnion('field', [
  z.object({ field: z.literal('time'), value: when }),
  z.object({ field: z.literal('train'), value: trainNumber }),
  z.object({ field: z.literal('pn'), value: privateNumber }),
  z.object({ field: z.literal('text'), value: remark }),
  z.object({ field: z.literal('struck') }),
]);

export const REGISTER_CALLS = {
  'register.sections': gives<{ id: string; name: string }[]>()('anyone', nothing),
  'register.day': gives<Line[]>()('staff', z.object({ section, day, everyEntry: z.boolean() })),
  'register.row': gives<EntryView[]>()('staff', z.object({ section, row: z.int(), day })),
  'register.kinds': gives<string[]>()('staff', nothing),
  'register.search': gives<Found>()(
    'staff',
    z
      .object({
        train: trainNumber,
        pn: privateNumber,
        kind: line(60),
        from: day,
        to: day,
        before: z.object({ day, seq }),
      })
      .partial(),
  ),
  'register.remark': command(
    'sm',
    z.object({
      section: section.nullable(),
      row: z.int().optional(),
      text: remark,
      red: z.boolean(),
      happened: when.optional(),
    }),
  ),
  'register.enter-late': command(
    'sm',
    z.object({
      section,
      /** A row that is there already, or a train that has none. */
      of: z.union([
        z.object({ row: z.int() }),
        z.object({ train: trainNumber, way: z.enum(WAYS) }),
      ]),
      day,
      times: z.partialRecord(z.enum(COLUMNS).exclude(['pn']), time),
      pn: privateNumber.optional(),
      red: z.boolean(),
      reason: remark,
    }),
  ),
  'register.correct': command('sm', z.object({ of: seq, change, reason: remark })),
  'register.print': gives<Offered>()(
    'staff',
    z.object({
      section: section.optional(),
      from: day,
      to: day,
      /** A shift: from this time on the first day to that time on the last. */
      shift: z.object({ from: time, to: time }).optional(),
      everyEntry: z.boolean(),
    }),
  ),
  'register.export': gives<Saved>()(
    'staff',
    z.object({ from: day, to: day, format: z.enum(EXPORT_FORMATS) }),
  ),
  'register.verify': gives<Verdict>()('staff', z.object({ closing: line(100).optional() })),
  'register.back-up': gives<string>()('staff', nothing),
  'register.backup-folder': gives<string>()('administrator', z.object({ folder: location })),
  'register.backups': gives<Backups>()('staff', nothing),
  'register.restore': command('administrator', z.object({ file: location })),
  'register.confirm-section': command(
    'sm',
    z.object({ section, name: line(60), pn: privateNumber, agreed: remark }),
  ),
  /** These answer only while the register cannot be opened, when nobody can sign in. */
  'recovery.restore': command('anyone', z.object({ file: location })),
  'recovery.begin-again': command('anyone', nothing),
  'recovery.try-again': command('anyone', nothing),
};

export interface RegisterFault {
  /** `lost`: it was unreadable, and is set aside. `closed`: it is where it was. */
  kind: 'lost' | 'newer' | 'closed';
  says: string;
  backups: Backups;
}

export interface RegisterViews {
  /** The newest entry's number, by which a page knows to ask again. */
  registerHead: number;
  backup: { lastAtMs: number | null; automatic: boolean } | null;
  /** The sections that wait to be confirmed with the neighbour. */
  unknownSections: string[];
  registerFault: RegisterFault | null;
}
