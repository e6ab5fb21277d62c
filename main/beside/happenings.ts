/** Everything that the SM can record by itself, whatever step the checklist is at. */
import type { HappeningView } from '../../preload/contract/beside.ts';
import { MOST_BEATS } from '../block/beats.ts';
import { beatsInWords, BELL_CODE, SIGNALS } from '../block/bell-code.ts';
import { FAMILY, type Family } from '../block/controls.ts';
import type { Counter } from '../block/end.ts';
import type { Way } from '../block/facts.ts';
import type { Sighting } from '../block/sightings.ts';
import type { Place } from '../procedures/checklists/checklist.ts';
import type { Question, Situation } from '../procedures/checklists/procedure.ts';
import { choice, question, THEIR_PN } from '../procedures/checklists/talk.ts';
import type { Entry } from '../procedures/entries.ts';
import { DESCRIPTIONS, type Description, type Train } from '../procedures/passage.ts';
import { Refused } from '../station/refused.ts';
import type { Report } from '../station/section-state.ts';
import { isBeside } from '../station/stepping.ts';
import { reportsOfMark, seen } from './step-reports.ts';

type Answers = Situation['answers'];

export interface Happening extends HappeningView {
  reports: (answers: Answers) => Report[];
}

const TRAIN = [
  question('number', 'Train number', '17225'),
  choice('description', 'Description', DESCRIPTIONS),
];

const COUNTERS: Record<Family, Counter[]> = {
  'push-button': ['cancel'],
  handle: ['s1', 's2'],
  panel: ['cancel', 'reset'],
};

function trainIn({ number = '', description }: Answers): Train {
  return { number, description: description as Description };
}

function beatsIn({ beats = '' }: Answers): number[] {
  if (!/^[1-9]\d?( +[1-9]\d?){0,3}$/.test(beats)) {
    const says = `Give 1 to ${MOST_BEATS} beats, with a space for each pause, such as 7 or 3 2.`;
    throw new Refused('bad-beats', says);
  }
  return beats.split(/ +/).map(Number);
}

function readingIn({ reading = '' }: Answers): number {
  if (/^\d{1,6}$/.test(reading)) return Number(reading);
  throw new Refused('bad-reading', 'A counter reading is one to six digits.');
}

function inGroup(group: string) {
  return (
    what: string,
    label: string,
    reports: Happening['reports'],
    questions: readonly Question[] = [],
  ): Happening => ({ what, group, label, questions, reports });
}

function bells(way: Way): Happening[] {
  const verb = way === 'in' ? 'heard' : 'given';
  const happening = inGroup(`Bell ${verb}`);
  const codes = new Map(SIGNALS.map((each) => [BELL_CODE[each].beats.join(' '), each]));
  return [
    ...[...codes].map(([code, signal]) => {
      const groups = BELL_CODE[signal].beats;
      const reports = (): Report[] => [{ type: 'bell', way, groups }];
      return happening(`${verb}:${code}`, beatsInWords(groups), reports);
    }),
    happening(
      `${verb}:other`,
      'Other',
      (answers) => [{ type: 'bell', way, groups: beatsIn(answers) }],
      [question('beats', 'Beats, with a space for a pause', '7')],
    ),
  ];
}

function sightings(group: string, labels: Partial<Record<Sighting, string | false>>): Happening[] {
  return Object.entries(labels).flatMap(([what, label]) =>
    label ? inGroup(group)(what, label, () => [seen(what as Sighting)]) : [],
  );
}

function ofInstrument({ section }: Place): Happening[] {
  const family = FAMILY[section.make];
  const panel = family === 'panel';
  const them = section.neighbour.name;
  const counters = COUNTERS[family].map((counter) =>
    inGroup('Instrument')(
      `reading:${counter}`,
      `${counter.toUpperCase()} counter reads`,
      (answers) => [{ type: 'counter', counter, reading: readingIn(answers) }],
      [question('reading', 'Reading', '0')],
    ),
  );
  return [
    ...sightings('Instrument', {
      'line-clear-obtained': 'Train Going To shows',
      'line-clear-given': 'Train Coming From shows',
      'section-closed': 'Line Closed shows',
      'cancel-started': 'Cancellation started',
      'cancel-free': 'Cancellation time ran out',
      'warning-acknowledged': 'Buzzer silenced',
      'line:occupied': panel && 'Line shows occupied',
      'line:free': panel && 'Line shows free',
      'emergency-release': !!section.siding && 'Emergency release used',
      'far-shunting:on': `${them}'s shunt key is out`,
      'far-shunting:off': `${them}'s shunt key is back`,
    }),
    ...counters,
    ...sightings('Signals and trains', {
      'lss-cleared': 'Last Stop Signal came off',
      'lss-replaced': 'Last Stop Signal went to ON by itself',
      'home-cleared': 'Home came off',
      'train-left-here': 'Train entered from here',
      'train-left-there': `Train entered from ${them}`,
      'train-stopped': 'Train stopped at the First Stop Signal',
      'train-in-here': 'Train came in complete here',
      'arrival-missed': !panel && 'Train came in with no arrival buzzer',
      'train-in-there': `Train is in complete at ${them}`,
    }),
  ];
}

function ofTelephone(place: Place): Happening[] {
  const { ledger, section, station } = place;
  const them = section.neighbour.name;
  const happening = inGroup('Telephone');
  const entry = (entered: Entry): Report => ({ type: 'entry', entry: entered });
  const byBell = isBeside(place) && !ledger.suspended;
  const enquiry = happening(
    'enquiry',
    `${them} asked Line Clear`,
    (answers) => [
      ...(byBell ? reportsOfMark('answered:call-attention', ledger) : []),
      entry({ type: 'hear', words: { what: 'ask', train: trainIn(answers) } }),
    ],
    TRAIN,
  );
  if (!isBeside(place)) return [enquiry];
  const typed = station.privateNumbers === 'paper';
  const ask = happening(
    'asked',
    'You asked Line Clear',
    (answers) => [entry({ type: 'say', speech: { what: 'ask', train: trainIn(answers) } })],
    TRAIN,
  );
  const granted = happening(
    'granted-there',
    `${them} granted Line Clear`,
    ({ pn = '' }) => [entry({ type: 'hear', words: { what: 'grant', pn } })],
    [THEIR_PN],
  );
  const grant = happening(
    'granted-here',
    'You granted Line Clear',
    ({ pn }) => [entry({ type: 'say', speech: { what: 'grant', pn } })],
    typed ? [question('pn', 'Private number given', '47')] : [],
  );
  const { out, in: coming } = ledger.enquiries;
  return [enquiry, ask, ...(out ? [granted] : []), ...(coming ? [grant] : [])];
}

export function happeningsAt(place: Place): Happening[] {
  if (!isBeside(place)) return ofTelephone(place);
  return [...bells('in'), ...bells('out'), ...ofInstrument(place), ...ofTelephone(place)];
}
