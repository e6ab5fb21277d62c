/** Which entries the rules want in red (BWM Part B, Train Signal Register). */
import { isDanger } from '../block/bell-code.ts';
import type { Fact, Noted } from './facts.ts';
import type { Ledger } from './ledger.ts';
import type { Train } from './passage.ts';

const SPECIAL_OCCURRENCES: ReadonlySet<Fact['kind']> = new Set([
  'irregularity',
  'failure-seen',
  'train-overdue',
  'arrival-missed',
  'emergency-release',
  'suspended',
  'instrument-restored',
]);

export function inkFor(fact: Fact, ledger: Ledger, train: Train | null): Noted['ink'] {
  const red =
    ledger.suspended ||
    SPECIAL_OCCURRENCES.has(fact.kind) ||
    train?.description === 'material' ||
    train?.description === 'trolley' ||
    (fact.kind === 'signal' && (isDanger(fact.signal) || fact.signal === 'testing'));
  return red ? 'red' : 'black';
}
