/** What the rules make of a fact: the irregularities, failures and further entries it brings. */
import { errorSurvives } from './bell-exchange.ts';
import type { Fact, FactOf } from './facts.ts';
import { BY_OTHER_STATION, type FailureCause } from './failures.ts';
import type { IrregularityCode } from './irregularities.ts';
import { isObstructed, isTesting, jobOf, type Ledger } from './ledger.ts';
import { CLOSED_ON_PAPER, ofWordsOnPaper } from './paper/consequences.ts';
import { holdsUnusedTicket } from './passage.ts';
import type { Section } from './section.ts';
import { pnIssuedIn } from './telephone.ts';

const irregular = (holds: boolean, code: IrregularityCode): Fact[] =>
  holds ? [{ kind: 'irregularity', code }] : [];

const failure = (holds: boolean, cause: FailureCause): Fact[] =>
  holds ? [{ kind: 'failure-seen', cause }] : [];

const LEFT: Fact = { kind: 'train-entered', way: 'out', onLineClear: false, pastSignalAtOn: true };

/** The train is in, though the instrument never said so. */
const seenIn = ({ passage }: Ledger, holds: boolean): Fact[] =>
  holds && passage?.stage === 'in-section'
    ? [{ kind: 'train-arrived', way: 'in', onLineClear: false }]
    : [];

function ofTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>): Fact[] {
  const { passage } = ledger;
  const pn = pnIssuedIn(words);
  const grants = words.what === 'grant' && way === 'out' && !ledger.suspended;
  // The receiver's word is how the sender learns of an arrival, and how a missed one is recorded.
  const reportsArrival =
    words.what === 'arrival' &&
    !words.stray &&
    passage?.stage === 'in-section' &&
    passage.way !== way;
  return [
    ...irregular(way === 'in' && pn !== null && pn === ledger.lastPnReceived, 'same-pn-twice'),
    ...irregular(grants && (passage !== null || ledger.stray !== null), 'granted-while-not-clear'),
    ...irregular(grants && isObstructed(ledger), 'line-clear-while-obstructed'),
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
export function consequencesOf(ledger: Ledger, fact: Fact, section: Section): Fact[] {
  switch (fact.kind) {
    case 'line-clear-obtained':
    case 'line-clear-given': {
      if (ledger.suspended) return [];
      const enquiry = ledger.enquiries[fact.kind === 'line-clear-given' ? 'in' : 'out'];
      return [
        ...irregular(!enquiry?.pn && !isTesting(ledger), 'line-clear-without-pn'),
        ...irregular(isObstructed(ledger), 'line-clear-while-obstructed'),
      ];
    }
    case 'lss-cleared':
      return irregular(isObstructed(ledger), 'lss-off-while-obstructed');
    case 'train-entered':
      return ofEntry(ledger, fact);
    case 'train-arrived':
      return failure(!fact.onLineClear && !ledger.suspended, 'arrived-without-line-clear');
    case 'home-passed': {
      const { passage, home, suspended } = ledger;
      // Beside the instrument the console may not have been told that the Home was off.
      const seen = section.wayOfWorking !== 'beside' && !suspended;
      return irregular(seen && home === 'on' && !!passage && !passage.piloted, 'passed-home-at-on');
    }
    case 'arrival-missed':
      return failure(true, 'no-arrival-buzzer');
    case 'cancelled':
    case 'pushed-back':
      if (ledger.suspended || isTesting(ledger)) return [];
      return irregular(!ledger.passage?.withdrawal, 'withdrawn-without-pn');
    case 'cancel-started':
      return irregular(holdsUnusedTicket(ledger.passage), 'cancelled-with-ticket-out');
    case 'section-closed':
      return irregular(!!jobOf(ledger, 'seen-without-tail-lamp'), 'closed-before-complete');
    case 'suspended':
      // Only the instrument was left to close.
      if (ledger.passage?.reported) return [CLOSED_ON_PAPER];
      return seenIn(ledger, ledger.failures.includes('no-arrival-buzzer'));
    case 'confirmed':
      if (!ledger.suspended) return [];
      return fact.what === 'seen-leave' ? [LEFT] : seenIn(ledger, fact.what === 'seen-in');
    case 'signal':
      return [
        ...failure(errorSurvives(ledger.bell, fact), 'error-not-rectified'),
        ...irregular(
          fact.signal === 'testing' && fact.way === 'out' && !!ledger.passage,
          'tested-on-line-clear',
        ),
      ];
    case 'telephone':
      return [
        ...ofTelephone(ledger, fact),
        ...(ledger.suspended ? ofWordsOnPaper(ledger, fact, section) : []),
      ];
    case 'far-end-suspended':
      return [{ kind: 'suspended', cause: BY_OTHER_STATION }];
    default:
      return [];
  }
}
