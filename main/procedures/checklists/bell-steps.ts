/** Steps on the bell: each is a signal together with its acknowledgement (G.R. 14.06). */
import { beatsInWords, BELL_CODE, type Signal } from '../../block/bell-code.ts';
import type { Button } from '../../block/controls.ts';
import { buttonName } from '../names.ts';
import type { Situation, Step } from './procedure.ts';
import { awaits, familyOf, them } from './steps.ts';
import { advise, hearsAdvice } from './talk.ts';

function codeInWords(signal: Signal): string {
  return `${BELL_CODE[signal].name} (${beatsInWords(BELL_CODE[signal].beats)})`;
}

function acknowledges(situation: Situation, signal: Signal): string {
  return `${them(situation)} acknowledges ${codeInWords(signal)}`;
}

function bellName({ section }: Situation): string {
  return buttonName('bell', section.make);
}

export function give(situation: Situation, signal: Signal): Step {
  const sent = situation.ledger.bell.awaited.out;
  const step = { name: `give:${signal}`, para: 'G.R. 14.05', on: [`acknowledged:${signal}`] };
  const moves = [{ do: 'beat', groups: BELL_CODE[signal].beats }] as const;
  if (sent?.signal !== signal) {
    const hint = `Beat on ${bellName(situation)}. ${them(situation)} answers with the same beats.`;
    return { ...step, turn: 'you', text: `Give ${codeInWords(signal)}`, hint, moves };
  }
  if (!sent.repeatDue) return { ...step, turn: 'neighbour', text: acknowledges(situation, signal) };
  const hint = 'A signal is not complete until it is acknowledged. Repeat it every 20 seconds.';
  return {
    ...step,
    turn: 'you',
    text: `No answer: repeat ${codeInWords(signal)}`,
    hint,
    moves,
    para: 'G.R. 14.06',
  };
}

/** After a signal given by `giveHolding`. It is given afresh only if its beats were left out. */
export function hearAcknowledged(situation: Situation, signal: Signal, until: string): Step {
  const step = give(situation, signal);
  const { marks } = situation.job;
  const isDue = marks.includes(until) && !marks.includes(`acknowledged:${signal}`);
  return isDue ? step : { ...step, text: acknowledges(situation, signal) };
}

export function answer(situation: Situation, signal: Signal): Step {
  const step = { name: `answer:${signal}`, para: 'G.R. 14.06', on: [`answered:${signal}`] };
  if (situation.ledger.bell.awaited.in?.signal !== signal) {
    return { ...step, turn: 'neighbour', text: `${them(situation)} gives ${codeInWords(signal)}` };
  }
  return {
    ...step,
    turn: 'you',
    text: `Acknowledge ${codeInWords(signal)}`,
    hint: `Give the same beats on ${bellName(situation)}.`,
    moves: [{ do: 'beat', groups: BELL_CODE[signal].beats }],
  };
}

/** While block working is suspended, a signal goes by telephone. */
export function giveOrTell(situation: Situation, signal: Signal): Step {
  const { name } = BELL_CODE[signal];
  if (!situation.ledger.suspended) return give(situation, signal);
  const text = `By telephone, tell ${them(situation)}: ${name}`;
  return advise(situation, { topic: signal, text: name }, text, { name: `give:${signal}` });
}

/** The other end of `giveOrTell`. */
export function heed(situation: Situation, signal: Signal): Step {
  const { name } = BELL_CODE[signal];
  return situation.ledger.suspended
    ? hearsAdvice(situation, { topic: signal, text: name }, `telephones: ${name}`)
    : answer(situation, signal);
}

/** A signal whose last beat is held with an operating button, until the fact `until` comes. */
export function giveHolding(
  situation: Situation,
  signal: Signal,
  button: Button,
  until: string,
  more: Partial<Step> = {},
): Step {
  const { beats } = BELL_CODE[signal];
  const held = `${bellName(situation)} and ${buttonName(button, situation.section.make)}`;
  const text = `Give ${beatsInWords(beats)}, holding ${held} on the last`;
  return awaits(situation, 'you', until, text, {
    name: `hold:${signal}`,
    moves: [{ do: 'beat', groups: beats, hold: [button] }],
    ...more,
  });
}

export function acknowledgeWarning(situation: Situation, text: string): Step {
  const button = familyOf(situation) === 'panel' ? 'ackn' : 'bell';
  const name = buttonName(button, situation.section.make);
  return awaits(situation, 'you', 'warning-acknowledged', `${text}: press ${name}`, {
    para: familyOf(situation) === 'panel' ? 'BWM 3.5' : 'BWM 3.15',
    moves: [{ do: 'hold', buttons: [button] }],
  });
}
