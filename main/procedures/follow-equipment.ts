/** How facts move the ledger's picture of the signals, keys, bell and line. */
import { afterSignal, afterSilence } from './bell-exchange.ts';
import type { Fact, FactOf } from './facts.ts';
import type { Ledger } from './ledger.ts';
import type { Surroundings } from './section.ts';
import { pnIssuedIn } from './telephone.ts';

function onControl(ledger: Ledger, fact: FactOf<'control-set'>): void {
  if (fact.control === 'handle') return;
  ledger.controls = { ...ledger.controls, [fact.control]: fact.position };
  if (fact.control === 'home' && fact.position === 'normal') ledger.home = 'on';
  if (fact.control === 'lss' && fact.position === 'normal') ledger.lss = 'on';
  if (fact.control === 'siding-key' && fact.position === 'in') ledger.keySent = null;
}

function onSignal(ledger: Ledger, fact: FactOf<'signal'>, nowMs: number): void {
  ledger.bell = afterSignal(ledger.bell, fact, nowMs);
  if (fact.acknowledges) return;
  if (fact.signal === 'obstruction-danger') ledger.obstruction = fact.way;
  if (fact.signal === 'obstruction-removed') ledger.obstruction = null;
}

function onTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>): void {
  const pn = pnIssuedIn(words);
  if (pn !== null) ledger[way === 'out' ? 'lastPnGiven' : 'lastPnReceived'] = pn;
}

/** The facts that simply set some of the ledger. */
function changesFor(ledger: Ledger, fact: Fact): Partial<Ledger> | null {
  switch (fact.kind) {
    case 'lss-cleared':
      return { lss: 'off' };
    case 'lss-replaced':
      return { lss: fact.by === 'train' ? 'passed' : 'on' };
    case 'home-cleared':
      return { home: 'off' };
    case 'train-stopped':
      return { stoppedAtFss: true };
    case 'home-passed':
      return { home: 'passed', stoppedAtFss: false };
    case 'cancel-started':
      return { cancel: 'running' };
    case 'cancel-free':
      return { cancel: 'free' };
    case 'section-closed':
      return { cancel: 'none' };
    case 'key-sent':
      return { keySent: fact };
    case 'far-shunting':
      return { farShunting: fact.on };
    case 'axle-counter':
      return { lineOccupied: fact.occupied };
    case 'link':
      return { linked: fact.up, farShunting: false };
    case 'restarted':
      return { linked: false, farShunting: false };
    case 'signal-unanswered':
      return { bell: afterSilence(ledger.bell, fact) };
    case 'failure-seen':
      return { failures: [...new Set([...ledger.failures, fact.cause])] };
    case 'suspended':
      return { suspended: true };
    case 'instrument-restored':
      return { suspended: false, failures: [], cancel: 'none', stoppedAtFss: false };
    default:
      return null;
  }
}

export function followEquipment(ledger: Ledger, fact: Fact, { nowMs }: Surroundings): void {
  if (fact.kind === 'control-set') onControl(ledger, fact);
  else if (fact.kind === 'signal') onSignal(ledger, fact, nowMs);
  else if (fact.kind === 'telephone') onTelephone(ledger, fact);
  else Object.assign(ledger, changesFor(ledger, fact));
}
