import type { Heard, Signal } from '../block/bell-code.ts';
import type { BlockFact, Way } from '../block/facts.ts';
import type { FailureCause } from './failures.ts';
import type { IrregularityCode } from './irregularities.ts';
import type { Train } from './passage.ts';
import type { ProcedureId } from './procedure-ids.ts';
import type { Words } from './telephone.ts';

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
  | { kind: 'suspended'; cause: string };

export type FactOf<K extends Fact['kind']> = Extract<Fact, { kind: K }>;

/** A fact as the register takes it. */
export interface Noted {
  fact: Fact;
  /** The passage that it belongs to. */
  row: number | null;
  train: string | null;
  ink: 'black' | 'red';
}

/** A fact's short name, by which a checklist step waits for it. */
export function markOf(fact: Fact): string {
  switch (fact.kind) {
    case 'signal': {
      const verbs = fact.way === 'out' ? ['sent', 'answered'] : ['heard', 'acknowledged'];
      return `${verbs[Number(fact.acknowledges)]}:${fact.signal}`;
    }
    case 'telephone': {
      const { words } = fact;
      const subject = words.what === 'advice' ? words.topic : words.what;
      return `${fact.way === 'out' ? 'said' : 'told'}:${subject}`;
    }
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
