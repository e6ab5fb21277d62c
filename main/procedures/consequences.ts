/** What the rules make of a fact: the irregularities, failures and further entries it brings. */
import { errorSurvives } from './bell-exchange.ts';
import type { Fact, FactOf } from './facts.ts';
import type { FailureCause } from './failures.ts';
import type { IrregularityCode } from './irregularities.ts';
import type { Ledger } from './ledger.ts';
import { pnIssuedIn } from './telephone.ts';

const irregular = (holds: boolean, code: IrregularityCode): Fact[] =>
  holds ? [{ kind: 'irregularity', code }] : [];

const failure = (holds: boolean, cause: FailureCause): Fact[] =>
  holds ? [{ kind: 'failure-seen', cause }] : [];

function ofTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>): Fact[] {
  const { passage } = ledger;
  const pn = pnIssuedIn(words);
  const grants = words.what === 'grant' && way === 'out';
  // The receiver's word is how the sender learns of an arrival, and how a missed one is recorded.
  const reportsArrival =
    words.what === 'arrival' && passage?.stage === 'in-section' && passage.way !== way;
  return [
    ...irregular(way === 'in' && pn !== null && pn === ledger.lastPnReceived, 'same-pn-twice'),
    ...irregular(grants && (passage !== null || ledger.stray !== null), 'granted-while-not-clear'),
    ...irregular(grants && ledger.obstruction !== null, 'line-clear-while-obstructed'),
    ...irregular(
      words.what === 'repeat' && way === 'in' && words.pn !== ledger.lastPnGiven,
      'pn-repeated-wrongly',
    ),
    ...(reportsArrival
      ? [{ kind: 'train-arrived', way: passage.way, onLineClear: true } as const]
      : []),
  ];
}

function ofEntry(ledger: Ledger, fact: FactOf<'train-entered'>): Fact[] {
  return [
    ...irregular(fact.onLineClear && fact.pastSignalAtOn, 'passed-signal-at-on'),
    ...irregular(!fact.onLineClear, 'entered-without-line-clear'),
    ...failure(!fact.onLineClear && !ledger.suspended, 'entered-without-line-clear'),
  ];
}

/** `ledger` is as it stood before the fact. */
export function consequencesOf(ledger: Ledger, fact: Fact): Fact[] {
  switch (fact.kind) {
    case 'line-clear-obtained':
    case 'line-clear-given': {
      const enquiry = ledger.enquiries[fact.kind === 'line-clear-given' ? 'in' : 'out'];
      return [
        ...irregular(!enquiry?.pn, 'line-clear-without-pn'),
        ...irregular(ledger.obstruction !== null, 'line-clear-while-obstructed'),
      ];
    }
    case 'lss-cleared':
      return irregular(ledger.obstruction !== null, 'lss-off-while-obstructed');
    case 'train-entered':
      return ofEntry(ledger, fact);
    case 'train-arrived':
      return failure(!fact.onLineClear && !ledger.suspended, 'arrived-without-line-clear');
    case 'arrival-missed':
      return failure(true, 'no-arrival-buzzer');
    case 'cancelled':
    case 'pushed-back':
      return irregular(!ledger.passage?.withdrawal, 'withdrawn-without-pn');
    case 'signal':
      return failure(errorSurvives(ledger.bell, fact), 'error-not-rectified');
    case 'telephone':
      return ofTelephone(ledger, fact);
    case 'far-end-suspended':
      return [{ kind: 'suspended', cause: 'Suspended by the other station' }];
    default:
      return [];
  }
}
