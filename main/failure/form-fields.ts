/** What each form says. The layouts are Lineclear's own; the fields are those of the printed books. */
import { toCardinal } from 'n2words/en-IN';
import type { FormName, Issued } from '../procedures/paper/forms.ts';

/** A null value is a blank, to be filled by hand. */
export type Field = readonly [label: string, value: string | null | undefined];

export interface Filling {
  issued: Issued;
  here: string;
  there: string;
  sm: string | null;
  atMs: number;
  time: (atMs: number) => string;
  gates: string | null;
  cancelled: { atMs: number; reason: string } | null;
}

export interface Layout {
  ink: 'black' | 'blue' | 'red';
  /** The sentence that gives the authority. */
  authority?: string;
  fields: Field[];
  cautions?: string[];
  /** Besides the SM. */
  signedBy: string[];
  copies?: string[];
}

export function inFiguresAndWords(figures: string | null | undefined): string | null {
  if (!figures) return null;
  const [, zeros = '', rest] = /^(0*)(\d{1,9})$/.exec(figures) ?? [];
  return rest ? `${figures} (${'zero '.repeat(zeros.length)}${toCardinal(rest)})` : figures;
}

const upOrDown = (direction: Issued['direction']): string => (direction === 'up' ? 'Up' : 'Down');

function theTrain({ train, description, direction }: Issued): string {
  return [train, description?.replace('-', ' '), upOrDown(direction)].filter(Boolean).join(' ');
}

function lastTrain({ issued, here, there, time }: Filling, sending: boolean): string {
  const last = issued.lastTrain;
  if (!last) return 'None in this register';
  const [from, far] = last.way === 'out' ? [here, there] : [there, here];
  const sameWay = (last.way === 'out') === sending;
  const direction = (issued.direction === 'up') === sameWay ? 'Up' : 'Down';
  const at = (atMs: number | null): string => (atMs === null ? '' : ` at ${time(atMs)}`);
  const to = last.stage === 'returned' ? from : far;
  return `${last.train?.number ?? 'Unnamed'} ${direction}: left ${from}${at(last.enteredAt)}, arrived ${to}${at(last.arrivedAt)}`;
}

function enquiry(filling: Filling, sending: boolean): Layout {
  const { issued, here, there, sm, time, atMs, cancelled } = filling;
  const ours = `${sm ?? 'SM'}, ${here}`;
  const theirs = `${issued.theirSm ?? 'SM'}, ${there}`;
  return {
    ink: 'black',
    fields: [
      ['Means of communication', issued.means],
      ['Asked by', sending ? ours : theirs],
      ['Asked of', sending ? theirs : ours],
      ['Last train in the section', lastTrain(filling, sending)],
      ['Line Clear asked for', theTrain(issued)],
      ['Asked at', issued.askedAt === null ? null : time(issued.askedAt)],
      [
        sending ? 'Reply from' : 'Line Clear given by',
        `${sending ? theirs : ours}, at ${time(atMs)}`,
      ],
      [`Private number ${sending ? 'received' : 'given'}`, inFiguresAndWords(issued.pn)],
      ['Level crossing gates, with their PNs', filling.gates],
      ['Cancelled at, and why', cancelled && `${time(cancelled.atMs)}: ${cancelled.reason}`],
    ],
    signedBy: [],
  };
}

const OVER_POINTS = 'Do not exceed 15 km/h over points.';
const STOP_OUTSIDE = 'Stop at the First Stop Signal, and wait to be admitted.';
const IN_DUPLICATE = ["Loco pilot's copy", 'Station copy'];

function passing({ particulars }: Issued): Field[] {
  return [
    ['Signals to pass at ON', particulars.signals],
    ['Level crossing gates', particulars.gates],
  ];
}

function ticket({ issued, here, there }: Filling): Layout {
  const obtained = issued.onPaper
    ? `On T/A 1425 No. ${issued.enquirySerial}${issued.means ? `, by ${issued.means}` : ''}`
    : 'On the block instrument';
  return {
    ink: 'blue',
    authority: `To the loco pilot of ${theTrain(issued)}: the line is clear, and you are authorised to go from ${here} to ${there}.`,
    fields: [
      ['Reason for issue', issued.cause ?? 'The Last Stop Signal has failed'],
      ['Line Clear obtained', obtained],
      ['Private number received', inFiguresAndWords(issued.pn)],
      ...passing(issued),
    ],
    cautions: ['The points on your route are set, clamped and padlocked.', OVER_POINTS],
    signedBy: ['Loco pilot'],
    copies: IN_DUPLICATE,
  };
}

function conditionalTicket({ issued, here, there }: Filling): Layout {
  const slowly = 'Do not exceed 25 km/h by day with a clear view, or 10 km/h otherwise.';
  return {
    ink: 'red',
    authority: `To the loco pilot of ${theTrain(issued)}: you are authorised to go from ${here} to ${there} on conditional Line Clear.`,
    fields: [
      ['Private number', inFiguresAndWords(issued.pn)],
      ['Train ahead of you', issued.follows ?? 'None'],
      ['Train to follow you', issued.particulars.waiting ?? 'None'],
      ...passing(issued),
    ],
    cautions: [
      ...(issued.follows ? [slowly] : []),
      STOP_OUTSIDE,
      'If stopped in the section, protect the train: one detonator at 250 m, and two at 500 m, 10 m apart.',
    ],
    signedBy: ['Loco pilot'],
    copies: IN_DUPLICATE,
  };
}

export const LAYOUTS: Record<FormName, (filling: Filling) => Layout> = {
  'T/A 1425': (filling) => enquiry(filling, true),
  'T/B 1425': (filling) => enquiry(filling, false),
  'T/C 1425': ticket,
  'T/D 1425': ticket,
  'T/369(3b)': ({ issued, here }) => ({
    ink: 'blue',
    authority: `To the loco pilot of ${theTrain(issued)}: you are authorised to pass the signal named below at ON, at ${here}.`,
    fields: [
      ...passing(issued),
      ['Points', 'Set, clamped and padlocked'],
      ['Line number', inFiguresAndWords(issued.particulars.line)],
    ],
    cautions: [
      OVER_POINTS,
      'If the signal protects points, pass it only on a hand signal from its foot.',
    ],
    signedBy: ['Loco pilot'],
  }),
  'T/806': ({ issued, there }) => ({
    ink: 'blue',
    authority: `To the loco pilot of ${issued.train}: you are authorised to shunt into the block section towards ${there}.`,
    fields: [
      ['The moves', issued.particulars.moves],
      ['Signals to pass at ON', issued.particulars.signals],
      [
        'Shunt key, or private number',
        inFiguresAndWords(issued.pn) ?? 'Shunt key, handed over with this order',
      ],
    ],
    cautions: ['Come back to this station. The rear vehicle must carry a tail lamp or board.'],
    signedBy: ['Train manager', 'Loco pilot'],
  }),
  'T/A 602': ({ issued, here, there }) => ({
    ink: 'red',
    authority: `To the loco pilot of ${theTrain(issued)}: you are authorised to go from ${here} towards ${there} WITHOUT Line Clear. The section is obstructed.`,
    fields: [
      ['Where the obstruction is', issued.particulars.place],
      [`Private number from ${there}`, inFiguresAndWords(issued.pn)],
      ...passing(issued),
    ],
    cautions: ['Go with great caution, ready to stop short of the obstruction.', STOP_OUTSIDE],
    signedBy: ['Train manager', 'Loco pilot'],
    copies: IN_DUPLICATE,
  }),
  'T/B 602': ({ issued, here, there }) => ({
    ink: 'red',
    authority: `To the loco pilot of ${theTrain(issued)}: you are authorised to go from ${here} to ${there} WITHOUT Line Clear, to open communication.`,
    fields: [
      ['Starting from line', issued.particulars.line],
      ...passing(issued),
      [
        `Line Clear enquiry No. ${issued.serial}`,
        `Is the line clear, once this vehicle is back, for: ${issued.particulars.waiting ?? ''}`,
      ],
      [
        `Conditional Line Clear message No. ${issued.serial}`,
        `The line will be kept clear for this vehicle to come back. Private number ${inFiguresAndWords(issued.pn)}`,
      ],
    ],
    cautions: [
      'A vehicle may be coming the other way. If you meet it, agree with its crew on one station, by the importance of the trains, distance, gradients and catch sidings.',
      'Do not exceed 15 km/h by day with a clear view, or 10 km/h otherwise. In fog, go at walking pace behind two men.',
      `Stop outside the Home at ${there}.`,
    ],
    signedBy: ['Train manager', 'Loco pilot'],
    copies: IN_DUPLICATE,
  }),
  'T/E 602': ({ issued, here, there }) => ({
    ink: 'red',
    authority: `To the SM at ${there}: once the vehicle that brings this is back at ${here}, is the line clear for these trains, one after another?`,
    fields: [
      ['Trains waiting', issued.particulars.waiting],
      ['Sent with', theTrain(issued)],
    ],
    cautions: ['Each train will leave at least 30 minutes after the one before it.'],
    signedBy: [],
  }),
  'T/F 602': ({ issued, there }) => ({
    ink: 'red',
    authority: `To the SM at ${there}: once the vehicle that brings this is in complete, the line is clear for ${theTrain(issued)}.`,
    fields: [['Private number', inFiguresAndWords(issued.pn)]],
    signedBy: [],
  }),
  'T/G 602': conditionalTicket,
  'T/H 602': conditionalTicket,
};
