/** Exercises, whole shifts, the instructor's faults and debriefs. */
import { z } from 'zod';
import { MAKES, type Make } from '../../main/block/controls.ts';
import { FAULT_IDS, type Fault } from '../../main/practice/fault-names.ts';
import type { Question } from '../../main/procedures/checklists/procedure.ts';
import { line } from '../../main/procedures/text.ts';
import { command, gives } from './call.ts';
import { uploadId, type Saved } from './files.ts';
import type { Offered } from './printing.ts';
import { inSection } from './working.ts';

export { FAULT_IDS, FAULTS, type Fault } from '../../main/practice/fault-names.ts';
export { tablesOf, type DebriefTable } from '../../main/training/debrief-tables.ts';

export const MODES = { guided: 'Guided', test: 'Test' } as const;
export type Mode = keyof typeof MODES;
export const LONGEST_SHIFT_HOURS = 24;
export const MOST_MINOR_SLIPS = 2;
export const PASS_MARK = `A pass allows no serious slip, and at most ${MOST_MINOR_SLIPS} minor ones.`;

export interface ExerciseView {
  id: string;
  title: string;
  briefs: Record<'X' | 'Y', string>;
  makes: readonly Make[];
  /** Added by an instructor. */
  own: boolean;
  /** Why its file cannot be used. */
  problem: string | null;
}

export interface Slip {
  /** As HH:MM:SS on the exercise's clock. */
  time: string;
  says: string;
  para: string | null;
  grade: 'serious' | 'minor';
}

/** One train of a shift on one section. Times are as the register prints them. */
export interface ShiftTrain {
  number: string;
  movement: string;
  booked: string;
  actual: string | null;
  lateMinutes: number | null;
}

export interface Debrief {
  id: string;
  title: string;
  /** The instrument and end, or the hours of a shift. */
  setting: string;
  trainee: string;
  mode: Mode;
  /** By the PC's clock, as YYYY-MM-DD HH:MM. */
  takenAt: string;
  passed: boolean;
  slips: Slip[];
  /** What the instructor made go wrong. */
  faults: { time: string; says: string }[];
  trains: ShiftTrain[];
}

/** Something that a trainee under test can say or record. */
export interface Utterance {
  id: string;
  kind: 'say' | 'record';
  text: string;
  questions: readonly Question[];
}

const sitting = z.object({ mode: z.enum(['guided', 'test']), trainee: line(60) });
const exercise = z.object({ exercise: line(300) });
const nothing = z.object({});

export const TRAINING_CALLS = {
  'training.exercises': gives<ExerciseView[]>()('anyone', nothing),
  /** Gives the new exercise's id. */
  'training.add': gives<string>()('staff', z.object({ upload: uploadId })),
  'training.remove': command('staff', exercise),
  'training.copy': gives<Saved>()('staff', exercise),
  'training.start': command(
    'staff',
    sitting.extend({ ...exercise.shape, make: z.enum(MAKES), end: z.enum(['X', 'Y']) }),
  ),
  'training.shift': command(
    'staff',
    sitting.extend({
      day: z.iso.date(),
      time: z.iso.time('A time is from 00:00 to 23:59'),
      hours: z.int().min(1).max(LONGEST_SHIFT_HOURS),
    }),
  ),
  'training.enter': command(
    'anyone',
    inSection.extend({
      utterance: line(300),
      answers: z.record(line(40), z.union([z.literal(''), line(500)])),
    }),
  ),
  'training.fault': command('anyone', inSection.extend({ fault: z.enum(FAULT_IDS) })),
  'training.clear': command('anyone', inSection),
  'training.finish': command('anyone', nothing),
  'training.again': command('anyone', nothing),
  /** Back to where the exercise was begun, or from practice to the real station. */
  'training.leave': command('anyone', nothing),
  'training.debriefs': gives<Debrief[]>()('staff', nothing),
  'training.print': gives<Offered>()(
    'staff',
    z.object({ debrief: z.string().regex(/^\d{1,16}$/) }),
  ),
};

export interface SittingView {
  /** Counts up with each that is begun. */
  number: number;
  title: string;
  brief: string;
  mode: Mode;
  /** What the trainee has been told to do now. */
  order: string | null;
  /** Once it is over. */
  debrief: Debrief | null;
}

export interface PractisedSection {
  /** The faults that can be brought about now. */
  faults: Fault[];
  /** Those that are waiting for their chance. */
  waiting: Fault[];
  /** What the SM sees from his window. */
  sight: string | null;
  /** Under test only. */
  telephone: { heard: string | null; utterances: Utterance[] } | null;
}

export interface TrainingViews {
  /** The exercise or shift in hand. */
  sitting: SittingView | null;
  /** By section. Null at a real station. */
  practised: Record<string, PractisedSection> | null;
}
