/** All that passes between the main process and the screen, in Electron or in a browser. */
import type { z } from 'zod';
import type { Outcome, ValueOf } from './call.ts';
import { FILE_CALLS } from './files.ts';
import type { HeaderViews } from './header.ts';
import { BESIDE_CALLS, type BesideViews } from './beside.ts';
import { FAILURE_CALLS, type FailureViews } from './failure.ts';
import { LINK_CALLS, type LinkViews } from './link.ts';
import { PANELS_CALLS, type PanelsViews } from './panels.ts';
import { PC_CALLS } from './pc.ts';
import { PRACTICE_CALLS, type PracticeViews } from './practice.ts';
import { PRINTING_CALLS, type PrintingViews } from './printing.ts';
import { REGISTER_CALLS, type RegisterViews } from './register.ts';
import { REPLAY_CALLS, type ReplayViews } from './replay.ts';
import { SET_UP_CALLS, type SetUpViews } from './set-up.ts';
import { STAFF_CALLS, type StaffViews } from './staff.ts';
import { TIMETABLE_CALLS, type TimetableViews } from './timetable.ts';
import { TRAINING_CALLS, type TrainingViews } from './training.ts';
import { WORKING_CALLS, type WorkingViews, type WorkingEvents } from './working.ts';

export const CALLS = {
  ...FILE_CALLS,
  ...BESIDE_CALLS,
  ...FAILURE_CALLS,
  ...LINK_CALLS,
  ...PANELS_CALLS,
  ...PC_CALLS,
  ...PRACTICE_CALLS,
  ...PRINTING_CALLS,
  ...REGISTER_CALLS,
  ...REPLAY_CALLS,
  ...SET_UP_CALLS,
  ...STAFF_CALLS,
  ...TIMETABLE_CALLS,
  ...TRAINING_CALLS,
  ...WORKING_CALLS,
};

export type CallName = keyof typeof CALLS;
export type InputOf<Name extends CallName> = z.input<(typeof CALLS)[Name]['input']>;
export type ResultOf<Name extends CallName> = ValueOf<(typeof CALLS)[Name]>;

/** Each is sent whole when the screen starts, and again whenever it changes. */
export interface Views
  extends
    HeaderViews,
    BesideViews,
    FailureViews,
    LinkViews,
    PanelsViews,
    PracticeViews,
    PrintingViews,
    RegisterViews,
    ReplayViews,
    SetUpViews,
    StaffViews,
    TimetableViews,
    TrainingViews,
    WorkingViews {}

/** Each is sent once, as it happens. */
export type Events = WorkingEvents;

export type News =
  | { views: Partial<Views> }
  | { [Name in keyof Events]: { event: Name; value: Events[Name] } }[keyof Events];

export interface Bridge {
  call(name: CallName, input: unknown): Promise<Outcome>;
  subscribe(listener: (news: News) => void): void;
}
