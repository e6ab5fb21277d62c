/** On paper the console issues the authority, so it refuses, from its own register alone. */
import type { Refusal } from '../../block/work.ts';
import { needsCertificate, NO_TOL_BUZZER } from '../failures.ts';
import { isObstructed, type Ledger } from '../ledger.ts';
import { holdsUnusedTicket } from '../passage.ts';
import type { Section } from '../section.ts';

type Bar = readonly [bars: (ledger: Ledger, section: Section) => boolean, says: string];

const BARS = {
  'not-suspended': [
    (ledger) => !ledger.suspended,
    'Block working is not suspended: suspend it first.',
  ],
  'train-in-section': [
    ({ passage, stray }) => !!stray || passage?.stage === 'in-section',
    'A train is in the section: wait until its complete arrival is reported.',
  ],
  'arrival-not-reported': [
    ({ passage }) => !!passage && passage.enteredAt !== null,
    'The last train has not been reported out of the section: exchange its arrival time first.',
  ],
  'line-clear-stands': [
    ({ passage }) => !!passage,
    'Line Clear stands for a train that has not left: let it run, or cancel it first.',
  ],
  'for-another-train': [
    ({ passage, enquiries }) =>
      !!passage && (passage.way === 'out' || passage.train?.number !== enquiries.in?.train?.number),
    'Line Clear stands for another train: let it run, or cancel it first.',
  ],
  'held-by-them': [
    ({ passage }) => passage?.way === 'in',
    'The other station holds Line Clear: let its train run, or have it cancelled first.',
  ],
  obstructed: [isObstructed, 'The section is obstructed: wait until it is reported clear.'],
  'shunt-key-out': [
    ({ controls }) => controls['shunt-key'] === 'out',
    'The shunt key is out: finish shunting and put it back.',
  ],
  'relief-out': [
    ({ paper }) => !!paper.relief,
    'A relief engine holds the section: wait until it is reported out.',
  ],
  interrupted: [
    ({ paper }) => !!paper.interruption,
    'The section is worked as in a total interruption: end that first, once every train is in.',
  ],
  restoring: [
    ({ paper }) => paper.restoration.out !== null,
    'You have sent the restoration message: finish restoring, or drop that checklist.',
  ],
  'cross-check-missing': [
    ({ paper }) => paper.crossCheck === 'missing',
    'The last three trains have not been cross-checked: do that first.',
  ],
  'cross-check-disagrees': [
    ({ paper }) => paper.crossCheck === 'disagrees',
    'The two registers disagree on the last three trains: settle that first.',
  ],
  'no-pn-received': [
    ({ passage }) => passage?.way !== 'out' || !passage.pn || !passage.train,
    'No Line Clear with a private number has been received for a train: obtain it first.',
  ],
  'ticket-issued': [
    ({ passage }) => !!passage?.ticket,
    'A ticket has been issued on this Line Clear: one Line Clear gives one ticket.',
  ],
  'ticket-not-recovered': [
    ({ passage }) => holdsUnusedTicket(passage),
    'The ticket is still out: get it back from the loco pilot and record that first.',
  ],
  'lss-works': [
    ({ lss }) => lss === 'off',
    'The Last Stop Signal is off, and is the authority: no ticket is needed.',
  ],
  cancelling: [
    ({ cancel, passage }) => cancel !== 'none' || !!passage?.withdrawal,
    'This Line Clear is being cancelled: obtain a fresh one.',
  ],
  'instrument-failed': [
    (ledger, section) =>
      ledger.failures.length > 0 || (section.wayOfWorking !== 'beside' && !ledger.linked),
    'More than the Last Stop Signal has failed: suspend block working and work on paper.',
  ],
  'nothing-to-relieve': [
    (ledger) => !ledger.stray && ledger.passage?.stage !== 'in-section' && !isObstructed(ledger),
    'The register shows nothing in the section: send the engine on an ordinary ticket.',
  ],
  'unused-line-clear': [
    ({ passage }) => passage?.stage === 'line-clear',
    'Line Clear stands for a train that has not left: cancel it first.',
  ],
  'relief-not-agreed': [
    ({ paper: { relief } }) => relief?.way !== 'out' || !relief.pn || relief.authorised,
    'The other station has not agreed to this relief engine with a private number: ask it first.',
  ],
  'runaway-wait': [
    ({ runaway }) => !!runaway && runaway.waitEndsMs !== null,
    'The vehicles may still be moving: wait the goods running time and 30 minutes more.',
  ],
  'no-engine-out': [
    ({ paper }) => paper.interruption?.stage !== 'engine-out',
    'No engine has been given T/B 602: issue that first.',
  ],
  'no-engine-here': [
    ({ paper }) => paper.interruption?.stage !== 'engine-here',
    'No engine has come with T/B 602: there is nothing to answer.',
  ],
  'no-conditional-line-clear': [
    ({ paper }) => !paper.interruption?.pn,
    'This station holds no conditional Line Clear: wait for the engine to bring one.',
  ],
  'authority-unused': [
    ({ paper }) => !!paper.authority,
    'The last authority has not been used: see that train away first.',
  ],
  'interval-running': [
    ({ paper }) => typeof paper.interruption?.intervalEndsMs === 'number',
    'Thirty minutes have not passed since the last train left: wait.',
  ],
  'no-certificate': [
    (ledger) => awaitsMaintainer(ledger) && !ledger.paper.certified,
    "This cause needs the signal maintainer's test and certificate: record it first.",
  ],
  'buzzer-not-proved': [
    ({ paper }) => paper.causes.includes(NO_TOL_BUZZER) && !paper.buzzerProved && !paper.certified,
    'No train on a ticket has yet worked the arrival buzzer: record that first.',
  ],
  'messages-not-exchanged': [
    ({ paper }) => !paper.restoration.out || !paper.restoration.in,
    'Restoration messages have not been exchanged: send yours and record the reply.',
  ],
} as const satisfies Record<string, Bar>;
type BarCode = keyof typeof BARS;

const bars = (...codes: BarCode[]): BarCode[] => codes;

const NO_TRAIN = bars('train-in-section', 'arrival-not-reported');
const NOTHING_ELSE = bars('obstructed', 'shunt-key-out', 'relief-out');
const PAPER_IN_ORDER = bars(
  'interrupted',
  'restoring',
  'cross-check-missing',
  'cross-check-disagrees',
);
const TICKET_DUE = bars('held-by-them', 'no-pn-received', 'ticket-issued');
const CLEAR = bars('not-suspended', ...NO_TRAIN, 'line-clear-stands', ...NOTHING_ELSE);
const RESTORABLE = bars(...CLEAR, 'interrupted');

/** Each act, and what bars it, in the order in which the SM is told. */
const ACTS = {
  grant: bars(...NO_TRAIN, 'for-another-train', ...NOTHING_ELSE, ...PAPER_IN_ORDER),
  ticket: bars(...NO_TRAIN, ...NOTHING_ELSE, ...PAPER_IN_ORDER, ...TICKET_DUE),
  'ticket-for-lss': bars(
    ...NO_TRAIN,
    'obstructed',
    ...TICKET_DUE,
    'cancelling',
    'instrument-failed',
    'lss-works',
  ),
  withdraw: bars('ticket-not-recovered'),
  'agree-relief': bars('not-suspended', 'relief-out', 'unused-line-clear', 'nothing-to-relieve'),
  relief: bars('not-suspended', 'unused-line-clear', 'relief-not-agreed', 'runaway-wait'),
  'open-communication': bars(...CLEAR, 'interrupted'),
  'enquire-by-engine': bars('no-engine-out'),
  'answer-engine': bars(...CLEAR, 'no-engine-here'),
  'conditional-ticket': bars(
    ...CLEAR,
    'no-conditional-line-clear',
    'authority-unused',
    'interval-running',
  ),
  'begin-restoring': RESTORABLE,
  'offer-restoration': bars(...RESTORABLE, 'no-certificate', 'buzzer-not-proved'),
  restore: bars(...RESTORABLE, 'no-certificate', 'buzzer-not-proved', 'messages-not-exchanged'),
};
export type Act = keyof typeof ACTS;

export function awaitsMaintainer({ paper, failures }: Ledger): boolean {
  return failures.length > 0 || paper.causes.some(needsCertificate);
}

export function whyNot(act: Act, ledger: Ledger, section: Section): Refusal | null {
  const code = ACTS[act].find((each) => BARS[each][0](ledger, section));
  return code ? { code, says: BARS[code][1] } : null;
}
