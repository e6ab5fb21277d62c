/** How facts move a passage along, from enquiry to closing. */
import type { Way } from '../block/facts.ts';
import type { Fact, FactOf } from './facts.ts';
import type { Ledger } from './ledger.ts';
import { newPassage, opposite, type Passage, type Train } from './passage.ts';
import type { Surroundings } from './section.ts';

/** The cross-check of paper working needs this many. */
const PAST_TRAINS = 3;

function change(ledger: Ledger, changes: Partial<Passage>): void {
  if (ledger.passage) ledger.passage = { ...ledger.passage, ...changes };
}

function enquire(ledger: Ledger, way: Way, train: Train, stage: Passage['stage']): void {
  const planned = ledger.enquiries[way];
  const same = planned?.train?.number === train.number && planned.pn === null;
  const row = same ? planned.row : (ledger.rows += 1);
  ledger.enquiries[way] = { ...newPassage(row, way, train), stage };
}

function takeSection(ledger: Ledger, way: Way): void {
  const enquiry = ledger.enquiries[way] ?? newPassage((ledger.rows += 1), way, null);
  ledger.passage = { ...enquiry, stage: 'line-clear' };
  ledger.enquiries[way] = null;
}

function leaveSection(ledger: Ledger): void {
  const { passage } = ledger;
  if (passage && passage.enteredAt !== null) {
    ledger.past = [...ledger.past, passage].slice(-PAST_TRAINS);
  }
  ledger.closed = passage;
  ledger.passage = null;
}

function onTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>): void {
  // The train goes the other way from the answer to its enquiry.
  const asked = opposite(way);
  const enquiry = ledger.enquiries[asked];
  switch (words.what) {
    case 'ask':
      return enquire(ledger, way, words.train, 'asked');
    case 'grant':
      if (enquiry) ledger.enquiries[asked] = { ...enquiry, stage: 'granted', pn: words.pn };
      return;
    case 'refuse':
      ledger.enquiries[asked] = null;
      return;
    case 'pn':
      if (ledger.passage?.way !== way) return;
      return change(ledger, { withdrawal: { pn: words.pn, reason: words.reason } });
    case 'arrival':
      if (ledger.passage?.stage === 'arrived') change(ledger, { arrivedAt: words.atMs });
      return;
    default:
  }
}

export function followTrains(ledger: Ledger, fact: Fact, { nowMs, wallMs }: Surroundings): void {
  const { passage } = ledger;
  switch (fact.kind) {
    case 'procedure-begun':
      if (fact.train) enquire(ledger, 'out', fact.train, 'planned');
      return;
    case 'procedure-dropped':
      if (fact.procedure === 'despatch') ledger.enquiries.out = null;
      if (fact.procedure === 'receive') ledger.enquiries.in = null;
      return;
    case 'telephone':
      return onTelephone(ledger, fact);
    case 'line-clear-obtained':
      return takeSection(ledger, 'out');
    case 'line-clear-given':
      return takeSection(ledger, 'in');
    case 'line-clear-lapsed':
      // The enquiry and its PN still stand, for the sender to try the instrument again.
      if (passage?.train)
        ledger.enquiries.in ??= { ...passage, stage: passage.pn ? 'granted' : 'asked' };
      return;
    case 'train-entered':
      if (!fact.onLineClear) ledger.stray = fact.way;
      else change(ledger, { stage: 'in-section', enteredMs: nowMs, enteredAt: wallMs });
      return;
    case 'train-arrived':
      if (passage?.stage !== 'in-section') ledger.stray = null;
      else change(ledger, { stage: 'arrived', arrivedAt: wallMs, overdue: false });
      return;
    case 'train-returned':
      return change(ledger, { stage: 'returned', arrivedAt: wallMs, overdue: false });
    case 'train-overdue':
      return change(ledger, { overdue: true });
    case 'restarted':
      // The train ran on while the console was off.
      if (typeof passage?.enteredMs === 'number') {
        change(ledger, { enteredMs: passage.enteredMs - fact.downMs });
      }
      return;
    case 'section-closed':
      return leaveSection(ledger);
    case 'instrument-restored':
      ledger.stray = null;
      return leaveSection(ledger);
    default:
  }
}
