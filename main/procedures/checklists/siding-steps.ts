/** The journey of a slip or catch siding key (BWM 3.4). */
import type { PositionOf } from '../../block/controls.ts';
import type { Move, Question, Situation, Step } from './procedure.ts';
import { awaits, familyOf, list, put, theTrain } from './steps.ts';
import { once } from './talk.ts';

const para = 'BWM 3.4';
const key = (position: PositionOf<'siding-key'>): Move => ({
  do: 'set',
  control: 'siding-key',
  position,
});

const CARRIER: Question = {
  name: 'carrier',
  label: 'By hand with (empty if sent electrically)',
  optional: true,
  example: '',
};

function keyStep(
  situation: Situation,
  name: string,
  text: string,
  at: PositionOf<'siding-key'>[],
  moves: Move[],
): Step {
  const holds = at.includes(situation.ledger.controls['siding-key']);
  return { name, turn: 'you', text, para, holds, moves };
}

function transmit({ answers: { carrier } }: Situation, to: PositionOf<'siding-key'>): Move[] {
  const means = carrier ? 'by-hand' : 'electrically';
  return [
    { do: 'enter', entry: { type: 'send-key', means, carrier: carrier || undefined } },
    key(to),
  ];
}

function sendKey(situation: Situation): Step[] {
  const name = `${situation.section.siding} siding key`;
  const { suspended } = situation.ledger;
  return [
    keyStep(
      situation,
      'draw-key',
      `Hold ${suspended ? 'the emergency release' : 'SCK'} and draw the ${name}`,
      ['out', 'to-points', 'points'],
      [{ do: 'hold', buttons: [suspended ? 'emergency-release' : 'sck'] }, key('out')],
    ),
    {
      ...keyStep(
        situation,
        'send-key',
        'Send the key to the points',
        ['to-points', 'points'],
        transmit(situation, 'to-points'),
      ),
      questions: [CARRIER],
    },
    keyStep(
      situation,
      'key-at-points',
      'Confirm that the key is in the points',
      ['points'],
      [key('points')],
    ),
  ];
}

function setPoints(situation: Situation): Step {
  const text = `Have the ${situation.section.siding} siding points set for the main line`;
  return put(situation, { control: 'siding-points', position: 'set' }, text, { para });
}

export function setSlipSiding(situation: Situation): Step[] {
  return situation.section.siding === 'slip' ? list(sendKey(situation), setPoints(situation)) : [];
}

export function setCatchSiding(situation: Situation): Step[] {
  if (situation.section.siding !== 'catch') return [];
  const text = `${theTrain(situation)} stops at the First Stop Signal`;
  const stops = awaits(situation, 'train', 'train-stopped', text, { para });
  const stopped = once(situation.ledger.stoppedAtFss, stops);
  return familyOf(situation) === 'panel'
    ? list(stopped, sendKey(situation), setPoints(situation))
    : list(sendKey(situation), stopped, setPoints(situation));
}

/** The section cannot close until these are done. With the key in, they are done already. */
export function restoreSiding(situation: Situation): Step[] {
  const { siding } = situation.section;
  if (!siding) return [];
  const text = `Have the ${siding} siding points put back to normal`;
  return [
    put(situation, { control: 'siding-points', position: 'normal' }, text, { para }),
    {
      ...keyStep(
        situation,
        'return-key',
        'Have the key sent back',
        ['to-station', 'out', 'in'],
        transmit(situation, 'to-station'),
      ),
      questions: [CARRIER],
    },
    keyStep(situation, 'key-in', 'Put the key back in the instrument', ['in'], [key('in')]),
  ].map((step) => ({ ...step, required: true }));
}
