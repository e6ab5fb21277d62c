import type { Heard, Signal } from '../block/bell-code.ts';
import type { BlockFact, Way } from '../block/facts.ts';
import type { FailureCause } from './failures.ts';
import type { IrregularityCode } from './irregularities.ts';
import type { Issued } from './paper/forms.ts';
import type { Train } from './passage.ts';
import type { ProcedureId } from './procedure-ids.ts';
import { pnIssuedIn, subjectOf, type PastTrain, type Words } from './telephone.ts';

/** What the instrument would have shown, done by telephone while it is out of use. */
type OnPaper<Kind> = Kind extends string ? { kind: Kind; onPaper: true } : never;

/** Something that happened on one section. Each is one entry in its register. */
export type Fact =
  | BlockFact
  | { kind: 'signal'; way: Way; signal: Heard; groups: readonly number[]; acknowledges: boolean }
  | { kind: 'signal-unanswered'; signal: Signal; tryOtherMeans: boolean }
  | { kind: 'telephone'; way: Way; words: Words }
  | { kind: 'procedure-begun'; procedure: ProcedureId; train?: Train }
  | { kind: 'procedure-dropped'; procedure: ProcedureId }
  /** Something only a person can see or do, ticked by hand. */
  | { kind: 'confirmed'; what: string; text: string }
  | { kind: 'key-sent'; means: 'electrically' | 'by-hand'; carrier?: string }
  | { kind: 'irregularity'; code: IrregularityCode }
  | { kind: 'failure-seen'; cause: FailureCause }
  | { kind: 'train-overdue' }
  | { kind: 'restarted'; downMs: number }
  | { kind: 'suspended'; cause: string; detail?: string }
  | OnPaper<
      'line-clear-obtained' | 'line-clear-given' | 'cancelled' | 'pushed-back' | 'section-closed'
    >
  | { kind: 'cross-checked'; agrees: boolean; ours: PastTrain[] }
  | ({ kind: 'ticket' } & Issued)
  | ({ kind: 'form' } & Issued)
  | { kind: 'ticket-recovered'; serial: number }
  /** A relief engine, or a train in a total interruption, has gone in on its own authority. */
  | { kind: 'left-on-authority'; form: string; train: string }
  | { kind: 'interval-over' }
  | { kind: 'runaway-wait-over' };

export type FactOf<K extends Fact['kind']> = Extract<Fact, { kind: K }>;

/** A fact as the register takes it. */
export interface Noted {
  fact: Fact;
  /** The passage that it belongs to. */
  row: number | null;
  train: string | null;
  ink: 'black' | 'red';
}

/** The private number that this station spends in the fact, if any. */
export function pnGivenIn(fact: Fact): string | null {
  if (fact.kind === 'telephone') return fact.way === 'out' ? pnIssuedIn(fact.words) : null;
  return fact.kind === 'form' && ['T/B 602', 'T/F 602'].includes(fact.form) ? fact.pn : null;
}

/** Which way an advice on this topic went, if the fact is one. */
export function adviceOn(fact: Fact, ...topics: string[]): Way | null {
  return fact.kind === 'telephone' && topics.includes(subjectOf(fact.words)) ? fact.way : null;
}

/** Which way this signal went, if the fact is its giving. On paper it is given by telephone. */
export function signalled(fact: Fact, signal: Signal): Way | null {
  if (fact.kind !== 'signal') return adviceOn(fact, signal);
  return fact.signal === signal && !fact.acknowledges ? fact.way : null;
}

/** A fact's short name, by which a checklist step waits for it. */
export function markOf(fact: Fact): string {
  switch (fact.kind) {
    case 'signal': {
      const verbs = fact.way === 'out' ? ['sent', 'answered'] : ['heard', 'acknowledged'];
      return `${verbs[Number(fact.acknowledges)]}:${fact.signal}`;
    }
    case 'telephone':
      return `${fact.way === 'out' ? 'said' : 'told'}:${subjectOf(fact.words)}`;
    case 'form':
      return `form:${fact.form}`;
    case 'procedure-begun':
      return `begun:${fact.procedure}`;
    case 'control-set':
      return `${fact.control}:${fact.position}`;
    case 'confirmed':
      return `confirmed:${fact.what}`;
    case 'counter-stepped':
      return `counter:${fact.counter}`;
    case 'shunt-move':
      return fact.inSection ? 'shunt-move:out' : 'shunt-move:back';
    case 'far-shunting':
      return fact.on ? 'far-shunting:on' : 'far-shunting:off';
    case 'axle-counter':
      return fact.occupied ? 'line:occupied' : 'line:free';
    default:
      return fact.kind;
  }
}
