/** Steps at the signals. */
import type { Move, Situation, Step } from './procedure.ts';
import { awaits, familyOf, list, phase, put, theTrain, tick } from './steps.ts';

/** A control left reversed under a signal at ON has to be worked afresh. */
function clearing(situation: Situation, control: 'lss' | 'home'): Move[] {
  const reverse: Move = { do: 'set', control, position: 'reversed' };
  const stale = situation.ledger.controls[control] === 'reversed';
  return stale ? [{ do: 'set', control, position: 'normal' }, reverse] : [reverse];
}

export function takeOffLss(situation: Situation): Step {
  return {
    name: 'lss-off',
    turn: 'you',
    text: 'Take off the Last Stop Signal',
    hint: "Reverse its control. The green signal is the loco pilot's authority to proceed.",
    para: 'BWM 3.14',
    holds: situation.ledger.lss !== 'on' || !!situation.ledger.passage?.ticket,
    moves: clearing(situation, 'lss'),
  };
}

export function lssNormal(situation: Situation): Step {
  const text = 'Put the Last Stop Signal control back to normal';
  return put(situation, { control: 'lss', position: 'normal' }, text, { required: true });
}

/** Takes a train in on signals. `arrived` is the mark of its last vehicle coming inside. */
export function receiveOnSignals(situation: Situation, arrived: string): Step[] {
  const train = theTrain(situation);
  const warning =
    familyOf(situation) === 'panel' || situation.ledger.suspended
      ? undefined
      : 'Leave the Home control reversed until the whole train is in, or block working will fail.';
  return list(
    {
      name: 'home-off',
      turn: 'you',
      text: 'Take off the Home signal',
      hint: 'Reverse its control, once the line that the train will use is clear.',
      para: 'BWM 3.4',
      holds: situation.ledger.home !== 'on' || !!situation.ledger.passage?.piloted,
      moves: clearing(situation, 'home'),
    },
    awaits(situation, 'train', 'home-passed', `${train} runs in and passes the Home`, {
      milestone: true,
    }),
    awaits(situation, 'train', arrived, `The last vehicle of ${train} comes inside`, {
      para: 'BWM 3.16',
      warning,
      milestone: true,
    }),
  );
}

export function proveComplete(s: Situation): Step {
  const entry = `Tail lamp or board of ${theTrain(s)} seen: train complete`;
  return tick('tail-lamp', 'See the tail lamp or board on the last vehicle', entry, 'G.R. 14.10', {
    hint: 'It proves that no part of the train is left in the section. If there is none, see Procedures.',
  });
}

export function homeNormal(situation: Situation, arrived: string): Step[] {
  const text = 'Put the Home control back to normal';
  const hint = familyOf(situation) === 'panel' ? undefined : 'This stops the arrival warning.';
  const setting = { control: 'home', position: 'normal' } as const;
  return phase(arrived, put(situation, setting, text, { hint, required: true }));
}
