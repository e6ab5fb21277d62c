/** Each fact in the words of the register. */
import { beatsInWords, BELL_CODE } from '../block/bell-code.ts';
import { PROCEDURES } from './checklists/procedures.ts';
import type { Fact, FactOf } from './facts.ts';
import { FAILURE_CAUSES } from './failures.ts';
import { IRREGULARITIES } from './irregularities.ts';
import { settingInWords } from './names.ts';
import { trainsInWords } from './paper/cross-check.ts';
import { FORM_NAMES, type Issued } from './paper/forms.ts';
import type { Words, WordsOf } from './telephone.ts';

/** Prints an instant as the register does. */
export type PrintTime = (atMs: number) => string;

function signalInWords(fact: FactOf<'signal'>): string {
  const beats = beatsInWords(fact.groups);
  const sent = fact.way === 'out';
  if (fact.signal === 'not-understood')
    return `${beats} ${sent ? 'sent' : 'received'}: no such code`;
  const name = BELL_CODE[fact.signal].name;
  if (fact.acknowledges) return `${name}: acknowledgement ${sent ? 'given' : 'received'}`;
  return `${name} (${beats}) ${sent ? 'sent' : 'received'}`;
}

function adviceInWords(words: WordsOf<'advice'>, said: boolean, time: PrintTime): string {
  const { number, replyTo, lastTrain: last, pn } = words;
  const opening = number
    ? `Message ${number} ${said ? 'sent' : 'received'}${replyTo ? `, in reply to ${replyTo}` : ''}`
    : `${said ? 'Said' : 'Heard'} by telephone`;
  return [
    `${opening}: ${words.text}`,
    last && `Last train ${last.name} left ${time(last.leftAt)}, arrived ${time(last.arrivedAt)}`,
    pn && `PN ${pn}`,
  ]
    .filter(Boolean)
    .join('. ');
}

function formInWords({ form, serial, train, pn }: Issued): string {
  return `${form} No. ${serial} for ${train ?? 'the train'}${pn ? `, PN ${pn}` : ''}: ${FORM_NAMES[form]}`;
}

const byInstrumentOr =
  (onInstrument: string, onPaper: string) =>
  (fact: Fact): string =>
    'onPaper' in fact ? onPaper : onInstrument;

function wordsInWords(words: Words, said: boolean, time: PrintTime): string {
  const given = said ? 'given' : 'received';
  switch (words.what) {
    case 'ask': {
      const train = `${words.train.number} ${words.train.description.replace('-', ' ')}`;
      const why = words.train.shunt
        ? `, to shunt beyond the First Stop Signal: ${words.train.shunt}`
        : '';
      return `${said ? 'Line Clear asked' : 'Enquiry received'} for ${train}${why}`;
    }
    case 'grant':
      return `Line Clear granted by telephone: PN ${words.pn} ${given}`;
    case 'repeat':
      return `PN ${words.pn} repeated ${said ? 'back' : 'by the other station'}`;
    case 'pn':
      return `PN ${words.pn} ${given}: ${words.reason}`;
    case 'departure':
      return `Departure time ${time(words.atMs)} ${given}`;
    case 'arrival':
      return `Arrival time ${time(words.atMs)} ${given}${words.stray ? ' for the train with no authority' : ''}${words.number ? ` in message ${words.number}` : ''}`;
    case 'refuse':
      return `Line Clear refused ${said ? 'here' : 'by the other station'}: ${words.reason}`;
    case 'advice':
      return adviceInWords(words, said, time);
    case 'introduce':
      return `Name ${given}: ${words.sm}. Means of Line Clear: ${words.means}`;
    case 'last-trains':
      return `Last three trains ${said ? 'read out' : 'heard'}: ${trainsInWords(words.trains)}`;
    case 'papers':
      return `${words.form} received from the crew, PN ${words.pn}: ${words.text}`;
  }
}

type Wording = { [K in Fact['kind']]: string | ((fact: FactOf<K>, time: PrintTime) => string) };

const WORDING: Wording = {
  'control-set': settingInWords,
  'indications-checked': 'Indications checked by the panel lamp',
  'line-clear-obtained': byInstrumentOr(
    'Line Clear obtained: Train Going To',
    'Paper Line Clear obtained',
  ),
  'line-clear-given': byInstrumentOr(
    'Line Clear given: Train Coming From',
    'Paper Line Clear given',
  ),
  'line-clear-lapsed': 'Train Coming From lapsed: the other station did not take Line Clear',
  'request-withdrawn': 'Prolonged beat repeated: the request for Line Clear is void',
  'handle-freed': 'Prolonged beat received',
  'far-handle-turned': "The other station's handle turned",
  'lss-cleared': 'Last Stop Signal taken off',
  'lss-replaced': ({ by }) => `Last Stop Signal put to ON by the ${by}`,
  'home-cleared': 'Home taken off',
  'train-entered': ({ onLineClear }) =>
    onLineClear ? 'Train entered the section' : 'Train entered the section with no Line Clear',
  'warning-acknowledged': 'Audible warning acknowledged',
  'train-stopped': 'Train stopped at the First Stop Signal',
  'home-passed': 'Train passed the Home',
  'train-arrived': ({ way }) =>
    `Train arrived complete ${way === 'in' ? 'here' : 'at the other station'}`,
  'train-returned': 'Train is back at the station that it left',
  'arrival-missed': 'Train came in with no arrival buzzer',
  'cancel-started': 'Cancellation started',
  'cancel-free': 'Cancellation free',
  'cancel-coop-seen': 'Cancel co-operation received',
  cancelled: 'Line Clear cancelled',
  'pushed-back': 'Train pushed back and its Line Clear cancelled',
  'section-closed': byInstrumentOr('Section closed: Line Closed', 'Section clear'),
  'counter-stepped': ({ counter, reading }) => `${counter.toUpperCase()} counter reads ${reading}`,
  'shunt-move': ({ inSection }) =>
    `Shunt move ${inSection ? 'entered' : 'came back from'} the section`,
  'far-shunting': ({ on }) => `The other station's shunt key is ${on ? 'out' : 'back'}`,
  'axle-counter': ({ occupied }) => `Axle counter shows line ${occupied ? 'occupied' : 'free'}`,
  'emergency-release': 'Siding key drawn by the emergency release',
  link: ({ up }) => `Line to the other instrument ${up ? 'working' : 'dead'}`,
  'far-end-suspended': 'The other instrument shows block working suspended',
  'instrument-restored': 'Block working restored: Line Closed',
  signal: signalInWords,
  'signal-unanswered': ({ signal, tryOtherMeans }) =>
    `${BELL_CODE[signal].name} not answered in ${tryOtherMeans ? '5 minutes' : '20 seconds'}`,
  telephone: ({ words, way }, time) => wordsInWords(words, way === 'out', time),
  'procedure-begun': ({ procedure }) => `Checklist begun: ${PROCEDURES[procedure].name}`,
  'procedure-dropped': ({ procedure }) => `Checklist dropped: ${PROCEDURES[procedure].name}`,
  confirmed: ({ text }) => text,
  'key-sent': ({ means, carrier }) =>
    `Siding key sent ${means === 'by-hand' ? `by hand with ${carrier ?? 'a pointsman'}` : means}`,
  irregularity: ({ code }) =>
    `Irregular: ${IRREGULARITIES[code].says} (${IRREGULARITIES[code].para})`,
  'failure-seen': ({ cause }) => `Block failure: ${FAILURE_CAUSES[cause]}`,
  'train-overdue': 'Train overdue (BWM 5.6)',
  restarted: 'Console started',
  suspended: ({ cause, detail }) =>
    `Block working suspended: ${cause}${detail ? ` (${detail})` : ''}`,
  'cross-checked': ({ agrees, ours }) =>
    `Cross-check ${agrees ? 'agrees' : 'DISAGREES'} with this register: ${trainsInWords(ours)}`,
  ticket: formInWords,
  form: formInWords,
  'ticket-recovered': ({ serial }) =>
    `Ticket No. ${serial} recovered from the loco pilot and cancelled`,
  'left-on-authority': ({ form, train }) => `${train} entered the section on ${form}`,
  'interval-over': 'Thirty minutes have passed since the last train left',
  'runaway-wait-over': 'The goods running time and 30 minutes have passed since the danger signal',
};

export function isSectionFact(fact: { kind: string }): fact is Fact {
  return Object.hasOwn(WORDING, fact.kind);
}

export function describe(fact: Fact, time: PrintTime): string {
  const wording = WORDING[fact.kind] as string | ((fact: Fact, time: PrintTime) => string);
  return typeof wording === 'string' ? wording : wording(fact, time);
}

/** Workings of the equipment: kept for an inquiry, and left out of the register's latest lines. */
export const MINOR_KINDS: readonly Fact['kind'][] = [
  'control-set',
  'indications-checked',
  'handle-freed',
  'far-handle-turned',
  'lss-replaced',
  'warning-acknowledged',
  'home-passed',
  'cancel-coop-seen',
  'signal-unanswered',
  'procedure-begun',
  'restarted',
];
