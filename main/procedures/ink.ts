/** Which entries the rules want in red (BWM Part B, Train Signal Register). */
import { isDanger } from '../block/bell-code.ts';
import { adviceOn, type Fact, type Noted } from './facts.ts';
import { isTesting, jobOf, type Ledger } from './ledger.ts';
import type { Train } from './passage.ts';

const SPECIAL_OCCURRENCES: ReadonlySet<Fact['kind']> = new Set([
  'irregularity',
  'failure-seen',
  'train-overdue',
  'arrival-missed',
  'emergency-release',
  'suspended',
  'ticket',
  'ticket-recovered',
  'instrument-restored',
]);

export function inkFor(fact: Fact, ledger: Ledger, train: Train | null): Noted['ink'] {
  const red =
    ledger.suspended ||
    isTesting(ledger) ||
    !!jobOf(ledger, 'stuck-key') ||
    !!adviceOn(fact, 'stuck-key') ||
    SPECIAL_OCCURRENCES.has(fact.kind) ||
    train?.description === 'material' ||
    train?.description === 'trolley' ||
    (fact.kind === 'signal' && (isDanger(fact.signal) || fact.signal === 'testing'));
  return red ? 'red' : 'black';
}
