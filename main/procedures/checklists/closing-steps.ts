/** Closing the section by bell, on push-button and handle instruments. */
import type { Signal } from '../../block/bell-code.ts';
import type { BlockPosition } from '../../block/end.ts';
import { answer, giveHolding, hearAcknowledged } from './bell-steps.ts';
import type { Situation, Step } from './procedure.ts';
import { awaits, familyOf, list, phase, sectionCloses, them } from './steps.ts';

const POSITIONS = {
  closed: { name: 'Line Closed', mark: 'section-closed' },
  tgt: { name: 'Train Going To', mark: 'line-clear-obtained' },
  tcf: { name: 'Train Coming From', mark: 'line-clear-given' },
};

/** The SM's own turn only once the far end's beats have come. */
export function turnHandle(situation: Situation, position: BlockPosition, signal: Signal): Step {
  const { marks } = situation.job;
  const freed = marks.includes(`heard:${signal}`) || marks.includes(`acknowledged:${signal}`);
  return turnWhenFreed(situation, position, freed);
}

export function turnWhenFreed(situation: Situation, position: BlockPosition, freed: boolean): Step {
  const { name, mark } = POSITIONS[position];
  const text = freed
    ? `Turn the handle to ${name}`
    : `${them(situation)}'s prolonged beat frees your handle for ${name}`;
  return awaits(situation, freed ? 'you' : 'neighbour', mark, text, {
    hint: `The handle is free only while ${them(situation)} holds PB1 and PB2.`,
    milestone: true,
    moves: [{ do: 'set', control: 'handle', position }],
  });
}

/** Beats, held until the galvanometer shows that the far handle has turned. */
export function freeFarHandle(situation: Situation, signal: Signal): Step {
  return giveHolding(situation, signal, 'pb2', 'far-handle-turned', {
    hint: `This frees ${them(situation)}'s handle. Let go when the galvanometer flicks.`,
  });
}

/** At the station that gives the closing signal, once the fact `after` has come. */
export function closeSection(situation: Situation, signal: Signal, after: string): Step[] {
  if (familyOf(situation) === 'handle') {
    return phase(after, freeFarHandle(situation, signal)).concat(
      turnHandle(situation, 'closed', signal),
    );
  }
  const hint = 'Hold both until Line Closed shows.';
  const closing = giveHolding(situation, signal, 'line-closed', 'section-closed', { hint });
  return list(
    { ...closing, milestone: true },
    hearAcknowledged(situation, signal, 'section-closed'),
  );
}

/** At the station that receives it. After a cancellation or push back, it must co-operate. */
export function answerClosing(situation: Situation, signal: Signal, cooperates: boolean): Step[] {
  if (familyOf(situation) === 'handle') {
    const reply = { ...freeFarHandle(situation, signal), name: `answer:${signal}` };
    return list(turnHandle(situation, 'closed', signal), phase('section-closed', reply));
  }
  const heard = situation.job.marks.includes(`heard:${signal}`);
  const closing =
    cooperates && heard
      ? sectionCloses(situation, 'you', 'Hold BCB and Line Closed until Line Closed shows', {
          moves: [{ do: 'hold', buttons: ['bell', 'line-closed'] }],
        })
      : sectionCloses(situation, 'neighbour', `${them(situation)} gives the closing signal`);
  return list(closing, answer(situation, signal));
}
