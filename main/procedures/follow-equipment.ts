/** How facts move the ledger's picture of the signals, keys, bell and line. */
import { afterSignal, afterSilence } from './bell-exchange.ts';
import { adviceOn, pnGivenIn, signalled, type Fact, type FactOf } from './facts.ts';
import { QUIET_BELL, type Ledger } from './ledger.ts';
import { RUNAWAY_WAIT_MS } from './paper/paper.ts';
import type { Section, Surroundings } from './section.ts';
import { pnIssuedIn } from './telephone.ts';

function onControl(ledger: Ledger, fact: FactOf<'control-set'>): void {
  if (fact.control === 'handle') return;
  ledger.controls = { ...ledger.controls, [fact.control]: fact.position };
  if (fact.control === 'home' && fact.position === 'normal') ledger.home = 'on';
  if (fact.control === 'lss' && fact.position === 'normal') ledger.lss = 'on';
  if (fact.control === 'siding-key' && fact.position === 'in') ledger.keySent = null;
}

function followDanger(ledger: Ledger, fact: Fact, { nowMs, section }: Surroundings): void {
  ledger.obstruction = signalled(fact, 'obstruction-danger') ?? ledger.obstruction;
  if (signalled(fact, 'obstruction-removed')) ledger.obstruction = null;
  if (signalled(fact, 'train-divided') ?? signalled(fact, 'running-away')) {
    ledger.runaway ??= { waitEndsMs: nowMs + section.runningTimeS.goods * 1000 + RUNAWAY_WAIT_MS };
  }
  if (adviceOn(fact, 'vehicles-out')) ledger.runaway = null;
}

function onTelephone(ledger: Ledger, { way, words }: FactOf<'telephone'>): void {
  const pn = pnIssuedIn(words);
  if (way === 'in' && pn !== null) ledger.lastPnReceived = pn;
  if (way === 'in' && words.what === 'grant') ledger.lastGrant = pn;
  if (way === 'out' && 'number' in words && words.number) ledger.messagesSent += 1;
  if (words.what !== 'advice') return;
  if (words.topic === 'stuck-key-consent' && way === 'in') ledger.shuntPn = pn;
  if (way === 'in' && words.keeps) ledger.lastGrant = words.keeps;
  if (words.topic === 'shunt-over') ledger.shuntPn = null;
}

/** The facts that simply set some of the ledger. */
function changesFor(ledger: Ledger, fact: Fact, section: Section): Partial<Ledger> | null {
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
      // Beside the instrument the SM entered it, and no line will tell it again.
      return {
        linked: false,
        farShunting: section.wayOfWorking === 'beside' && ledger.farShunting,
      };
    case 'signal-unanswered':
      return { bell: afterSilence(ledger.bell, fact) };
    case 'failure-seen':
      return { failures: [...new Set([...ledger.failures, fact.cause])] };
    case 'suspended':
      return { suspended: true, bell: { ...QUIET_BELL, lastHeard: ledger.bell.lastHeard } };
    case 'ticket':
    case 'form':
      return { serials: { ...ledger.serials, [fact.form]: fact.serial } };
    case 'runaway-wait-over':
      return { runaway: ledger.runaway && { waitEndsMs: null } };
    case 'instrument-restored':
      return { suspended: false, failures: [], cancel: 'none', stoppedAtFss: false };
    default:
      return null;
  }
}

export function followEquipment(ledger: Ledger, fact: Fact, around: Surroundings): void {
  followDanger(ledger, fact, around);
  ledger.lastPnGiven = pnGivenIn(fact) ?? ledger.lastPnGiven;
  if (fact.kind === 'control-set') onControl(ledger, fact);
  else if (fact.kind === 'signal') ledger.bell = afterSignal(ledger.bell, fact, around.nowMs);
  else if (fact.kind === 'telephone') onTelephone(ledger, fact);
  else Object.assign(ledger, changesFor(ledger, fact, around.section));
}
