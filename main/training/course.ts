import type { ShiftTrain, Slip } from '../../preload/contract/training.ts';
import type { DeskOptions } from '../console/desk.ts';
import type { Practice } from '../practice/practice.ts';
import type { Found } from './slips.ts';

/** An exercise or a shift that is under way. */
export interface Running {
  /** Yields how long to wait before going on, and returns when all is done. */
  script: Generator<number, void>;
  /** What the trainee has been told to do now. */
  order: () => string | null;
  /** What is still wanting when it ends. */
  shortfalls?: () => Found[];
  trains?: () => ShiftTrain[];
}

/** Something that a trainee can sit, as often as he likes. */
export interface Course {
  title: string;
  setting: string;
  brief: string;
  options: DeskOptions;
  /** Slips that the course itself tells him to make. */
  excused: readonly Slip[];
  begin: (practice: Practice, note: (slip: Found) => void) => Running;
}
