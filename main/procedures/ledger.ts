import type { Heard, Signal } from '../block/bell-code.ts';
import { NORMAL_CONTROLS, type Controls } from '../block/controls.ts';
import type { Way } from '../block/facts.ts';
import type { FactOf } from './facts.ts';
import type { FailureCause } from './failures.ts';
import type { Passage } from './passage.ts';
import type { ProcedureId } from './procedure-ids.ts';

/** A signal that has not been acknowledged, and so is incomplete (G.R. 14.06). */
export interface Awaited {
  signal: Signal;
  firstMs: number;
  lastMs: number;
  repeatDue: boolean;
  tryOtherMeans: boolean;
}

export interface BellExchange {
  awaited: Record<Way, Awaited | null>;
  lastHeard: Heard | null;
  /** How far an error has got towards being put right, and which way the wrong beats went. */
  error: { stage: 'garbled' | 'signalled' | 'repeated'; way: Way } | null;
}

/** A procedure in hand. */
export interface Job {
  procedure: ProcedureId;
  /** `out` at the station that sends the train or starts the procedure. */
  way: Way;
  row: number | null;
  train: string | null;
  /** Marks of the facts since it began. */
  marks: string[];
  /** Ids of its finished steps. */
  done: string[];
}

/** Where one section's register stands. It is built from facts alone. */
export interface Ledger {
  rows: number;
  /** Asked for by telephone, and not yet holding the section. */
  enquiries: Record<Way, Passage | null>;
  /** The train that holds the section. */
  passage: Passage | null;
  /** The last to have held it, whether or not its train ran. */
  closed: Passage | null;
  /** The last trains through the section, oldest first. */
  past: Passage[];
  /** A train that entered with no authority and is not known to be out. */
  stray: Way | null;
  controls: Controls;
  lss: 'on' | 'off' | 'passed';
  home: 'on' | 'off' | 'passed';
  stoppedAtFss: boolean;
  cancel: 'none' | 'running' | 'free';
  keySent: FactOf<'key-sent'> | null;
  farShunting: boolean;
  lineOccupied: boolean;
  linked: boolean;
  bell: BellExchange;
  /** Obstruction danger stands; `out` if this station gave it. */
  obstruction: Way | null;
  lastPnGiven: string | null;
  lastPnReceived: string | null;
  /** Seen and not yet cleared by restoring block working. */
  failures: FailureCause[];
  suspended: boolean;
  /** The last is the one in front. */
  jobs: Job[];
  /** The last job that ran to its end, until another begins. */
  finished: Job | null;
}

export function newLedger(): Ledger {
  return {
    rows: 0,
    enquiries: { out: null, in: null },
    passage: null,
    closed: null,
    past: [],
    stray: null,
    controls: NORMAL_CONTROLS,
    lss: 'on',
    home: 'on',
    stoppedAtFss: false,
    cancel: 'none',
    keySent: null,
    farShunting: false,
    lineOccupied: false,
    linked: false,
    bell: { awaited: { out: null, in: null }, lastHeard: null, error: null },
    obstruction: null,
    lastPnGiven: null,
    lastPnReceived: null,
    failures: [],
    suspended: false,
    jobs: [],
    finished: null,
  };
}

/** A copy that can be changed freely. Passages and the other leaves are replaced, never changed. */
export function copyOf(ledger: Ledger): Ledger {
  return { ...ledger, enquiries: { ...ledger.enquiries } };
}

export function jobOf(ledger: Ledger, procedure: ProcedureId): Job | undefined {
  return ledger.jobs.find((job) => job.procedure === procedure);
}

/** No train, Line Clear, obstruction or failure is outstanding. */
export function isAtRest(ledger: Ledger): boolean {
  return (
    !ledger.passage &&
    !ledger.stray &&
    !ledger.obstruction &&
    !ledger.suspended &&
    ledger.controls['shunt-key'] === 'in'
  );
}
