import type { Heard, Signal } from '../block/bell-code.ts';
import { NORMAL_CONTROLS, type Controls } from '../block/controls.ts';
import type { Way } from '../block/facts.ts';
import type { FactOf } from './facts.ts';
import type { FailureCause } from './failures.ts';
import type { FormName } from './paper/forms.ts';
import { NO_PAPER, type Paper } from './paper/paper.ts';
import type { Passage } from './passage.ts';
import type { ProcedureId } from './procedure-ids.ts';
import type { Section } from './section.ts';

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

export const QUIET_BELL: BellExchange = {
  awaited: { out: null, in: null },
  lastHeard: null,
  error: null,
};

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
  /** When such a train came in here, until that is reported. */
  strayArrivedAt: number | null;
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
  /** Vehicles are loose in the section. A relief engine waits until `waitEndsMs` is null. */
  runaway: { waitEndsMs: number | null } | null;
  /** The other station's PN for a shunt move while this station's key is stuck. */
  shuntPn: string | null;
  lastPnGiven: string | null;
  lastPnReceived: string | null;
  /** The PN of the last grant heard, whether or not it was taken. */
  lastGrant: string | null;
  /** Seen and not yet cleared by restoring block working. */
  failures: FailureCause[];
  suspended: boolean;
  paper: Paper;
  /** The last serial used from each book of forms. */
  serials: Partial<Record<FormName, number>>;
  messagesSent: number;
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
    strayArrivedAt: null,
    controls: NORMAL_CONTROLS,
    lss: 'on',
    home: 'on',
    stoppedAtFss: false,
    cancel: 'none',
    keySent: null,
    farShunting: false,
    lineOccupied: false,
    linked: false,
    bell: QUIET_BELL,
    obstruction: null,
    runaway: null,
    shuntPn: null,
    lastPnGiven: null,
    lastPnReceived: null,
    lastGrant: null,
    failures: [],
    suspended: false,
    paper: NO_PAPER,
    serials: {},
    messagesSent: 0,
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

export function isObstructed({ obstruction, runaway }: Ledger): boolean {
  return obstruction !== null || runaway !== null;
}

export const REMOVAL_SENT = 'sent:obstruction-removed';

/** This station has given Obstruction removed, and the other has not acknowledged it. */
export function owesRemoval(ledger: Ledger): boolean {
  return !!jobOf(ledger, 'obstruction')?.marks.includes(REMOVAL_SENT);
}

export function isTesting(ledger: Ledger): boolean {
  return !!(jobOf(ledger, 'testing') ?? jobOf(ledger, 'testing-back'));
}

/** A shunt move has its T/806 on the other station's PN, as this station's key is stuck. */
export function shuntsWithoutKey(ledger: Ledger): boolean {
  return ledger.shuntPn !== null && !!jobOf(ledger, 'stuck-key')?.marks.includes('form:T/806');
}

/**
 * The console cannot hear the telephone, so the SM enters what the other station says.
 * A failed link may come and go, so it is not relied on until block working is restored.
 */
export function isDeaf(ledger: Ledger, { wayOfWorking }: Section): boolean {
  return (
    wayOfWorking === 'beside' || (wayOfWorking === 'linked' && (!ledger.linked || ledger.suspended))
  );
}

/** No train, Line Clear, obstruction or failure is outstanding. */
export function isAtRest(ledger: Ledger): boolean {
  return (
    !ledger.passage &&
    !ledger.stray &&
    !isObstructed(ledger) &&
    !ledger.suspended &&
    ledger.controls['shunt-key'] === 'in'
  );
}
