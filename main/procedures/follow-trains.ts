/** How facts move a passage along, from enquiry to closing. */
import type { Way } from '../block/facts.ts';
import type { Fact, FactOf } from './facts.ts';
import type { Ledger } from './ledger.ts';
import { newPassage, opposite, type Passage, type Train } from './passage.ts';
import type { Surroundings } from './section.ts';
import { answers, PAST_TRAINS, type WordsOf } from './telephone.ts';

function change(ledger: Ledger, changes: Partial<Passage>): void {
  if (ledger.passage) ledger.passage = { ...ledger.passage, ...changes };
}

/** `askedAt` is null for a train that is only planned. */
function enquire(ledger: Ledger, way: Way, train: Train, askedAt: number | null): void {
  const planned = ledger.enquiries[way];
  const same = planned?.train?.number === train.number;
  // Asking again does not undo a grant, nor does beginning the checklist again undo an enquiry.
  if (same && (planned.pn !== null || askedAt === null)) return;
  const row = same ? planned.row : (ledger.rows += 1);
  ledger.enquiries[way] = {
    ...newPassage(row, way, train),
    stage: askedAt === null ? 'planned' : 'asked',
    askedAt,
  };
}

function takeSection(ledger: Ledger, way: Way): void {
  const enquiry = ledger.enquiries[way] ?? newPassage((ledger.rows += 1), way, null);
  ledger.passage = { ...enquiry, stage: 'line-clear', onPaper: ledger.suspended };
  // If both ends asked at once, the one that lost must ask again.
  ledger.enquiries = { out: null, in: null };
}

function leaveSection(ledger: Ledger): void {
  const { passage } = ledger;
  if (passage && passage.enteredAt !== null) {
    ledger.past = [...ledger.past, passage].slice(-PAST_TRAINS);
  }
  ledger.closed = passage;
  ledger.passage = null;
}

function onTicket(ledger: Ledger, state: 'signed' | 'recovered'): void {
  const ticket = ledger.passage?.ticket;
  if (ticket && ticket.state !== 'recovered') change(ledger, { ticket: { ...ticket, state } });
}

function onArrivalTold(ledger: Ledger, words: WordsOf<'arrival'>): void {
  if (words.stray) {
    ledger.stray = null;
    ledger.strayArrivedAt = null;
  } else if (ledger.passage && ledger.passage.enteredAt !== null) {
    change(ledger, { arrivedAt: words.atMs, reported: true });
  }
}

function onArrival(ledger: Ledger, fact: FactOf<'train-arrived'>, wallMs: number): void {
  const { passage } = ledger;
  const runs = passage?.stage === 'in-section' || (fact.onLineClear && passage?.arrivedAt === null);
  if (passage && runs) {
    const arrivedAt = passage.arrivedAt ?? wallMs;
    const enteredAt = passage.enteredAt ?? arrivedAt;
    change(ledger, { stage: 'arrived', enteredAt, arrivedAt, overdue: false });
  } else if (!fact.onLineClear) {
    // One that has only come back here says nothing of any train from the other station.
    if (fact.way === 'in' && ledger.stray !== 'out') ledger.strayArrivedAt = wallMs;
    ledger.stray = null;
  }
}

/** The running time counts from when the train left, however late this end hears of it. */
function onDepartureTold(ledger: Ledger, atMs: number, { nowMs, wallMs }: Surroundings): void {
  const { passage } = ledger;
  if (passage?.way !== 'in') return;
  // The other station's clock may be slow, but no train leaves before it is asked for.
  const agoMs = wallMs - Math.max(atMs, passage.askedAt ?? wallMs);
  change(ledger, { enteredMs: Math.min(passage.enteredMs ?? nowMs, nowMs - agoMs) });
}

function onTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>, wallMs: number): void {
  // The train goes the other way from the answer to its enquiry.
  const asked = opposite(way);
  const enquiry = ledger.enquiries[asked];
  switch (words.what) {
    case 'ask':
      return enquire(ledger, way, words.train, wallMs);
    case 'grant':
      if (!answers(words, enquiry)) return;
      ledger.enquiries[asked] = { ...enquiry, stage: 'granted', pn: words.pn };
      return;
    case 'refuse':
      ledger.enquiries[asked] = null;
      return;
    case 'pn':
      // On paper it also withdraws an enquiry, whose grant may be on its way.
      if (ledger.suspended) ledger.enquiries[way] = null;
      if (ledger.passage?.way !== way) return;
      return change(ledger, { withdrawal: { pn: words.pn, reason: words.reason } });
    case 'arrival':
      return onArrivalTold(ledger, words);
    case 'advice':
      if (words.topic === 'last-signal') ledger.enquiries[way] = null;
      return;
    default:
  }
}

export function followTrains(ledger: Ledger, fact: Fact, around: Surroundings): void {
  const { nowMs, wallMs } = around;
  const { passage } = ledger;
  switch (fact.kind) {
    case 'procedure-begun':
      if (fact.train) enquire(ledger, 'out', fact.train, null);
      return;
    case 'procedure-dropped':
      if (fact.procedure === 'despatch') ledger.enquiries.out = null;
      if (fact.procedure === 'receive') ledger.enquiries.in = null;
      return;
    case 'telephone':
      if (fact.way === 'in' && fact.words.what === 'departure')
        return onDepartureTold(ledger, fact.words.atMs, around);
      return onTelephone(ledger, fact, wallMs);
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
      else {
        const enteredMs = passage?.enteredMs ?? nowMs;
        change(ledger, { stage: 'in-section', enteredMs, enteredAt: wallMs });
      }
      return;
    case 'train-arrived':
      return onArrival(ledger, fact, wallMs);
    case 'ticket':
      return change(ledger, { ticket: { serial: fact.serial, state: 'issued' } });
    case 'ticket-recovered':
      return onTicket(ledger, 'recovered');
    case 'form':
      if (fact.form === 'T/369(3b)') change(ledger, { piloted: true });
      return;
    case 'confirmed':
      if (fact.what === 'ticket-signed') onTicket(ledger, 'signed');
      if (fact.what === 'will-examine') change(ledger, { toExamine: true });
      if (fact.what === 'stray-out') ledger.stray = null;
      return;
    case 'suspended':
      ledger.enquiries = { out: null, in: null };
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
      ledger.strayArrivedAt = null;
      ledger.enquiries = { out: null, in: null };
      return leaveSection(ledger);
    default:
  }
}
