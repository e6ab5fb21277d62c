/** A procedure is data: its steps, whose each is, where it comes from and what completes it. */
import type { Button, Setting } from '../../block/controls.ts';
import type { Way } from '../../block/facts.ts';
import type { Entry } from '../entries.ts';
import type { Fact } from '../facts.ts';
import type { Job, Ledger } from '../ledger.ts';
import type { ProcedureId } from '../procedure-ids.ts';
import type { Section, StationSettings } from '../section.ts';

/** One thing done at the console. "Do this step" and the simulated neighbour both make these. */
export type Move =
  /** With `hold`, the last beat stays down with those buttons until the step is done. */
  | { do: 'beat'; groups: readonly number[]; hold?: readonly Button[] }
  /** Stays down until the step is done. */
  | { do: 'hold'; buttons: readonly Button[] }
  | ({ do: 'set' } & Setting)
  /** In the register of `section`, if that is not the checklist's own. */
  | { do: 'enter'; entry: Entry; section?: string };

/** Something the SM must type or choose before a step can be done. */
export interface Question {
  name: string;
  label: string;
  /** If given, the answer is one of these. */
  choices?: readonly string[];
  optional?: boolean;
  /** What the simulated neighbour answers. */
  example: string;
}

export interface Precaution {
  text: string;
  holds: boolean;
}

export interface Step {
  /** Unique within its phase. Saved states hold it. */
  name: string;
  turn: 'you' | 'neighbour' | 'train' | 'timer';
  text: string;
  /** What it is for, or what to watch, for someone new to the work. */
  hint?: string;
  /** A mistake that is about to be possible. */
  warning?: string;
  para: string;
  /** Done by the first fact with one of these marks... */
  on?: readonly string[];
  /** ...or done for as long as this is true. With `on`, both are needed. */
  holds?: boolean;
  /** Nothing counts for it until a fact with this mark has come. */
  after?: string;
  /** Once it is done, the steps before it are past. */
  milestone?: boolean;
  /** Never past: the checklist does not end without it. */
  required?: boolean;
  moves?: readonly Move[];
  questions?: readonly Question[];
  precautions?: readonly Precaution[];
}

export interface Situation {
  station: StationSettings;
  section: Section;
  ledger: Ledger;
  job: Job;
  /** To the current step's questions, when it is being done. Otherwise empty. */
  answers: Readonly<Record<string, string>>;
}

export interface Procedure {
  name: string;
  title: (situation: Situation) => string;
  /** The part this station plays if the fact opens the procedure, or null. `ledger` has the fact. */
  opensOn?: (fact: Fact, ledger: Ledger, section: Section) => Way | null;
  /** Whether the SM can choose it now. Left out where only a fact opens it. */
  offered?: (ledger: Ledger, section: Section) => boolean;
  /** It ends early, as overtaken by this fact. */
  endsOn?: (fact: Fact, job: Job) => boolean;
  /** Whether the SM can put it aside now. */
  droppable?: (ledger: Ledger, job: Job) => boolean;
  /** It stays in front of ordinary work, and of a bell that nobody answers. */
  urgent?: boolean;
  /** The jobs that it takes the place of. */
  replaces?: readonly ProcedureId[];
  steps: (situation: Situation) => Step[];
}
