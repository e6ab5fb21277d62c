/** The console's picture of an instrument that it does not drive. It gives the same facts. */
import { breachesOf, type Breach } from './breaches.ts';
import { controlsOf, type Fitting, type Setting } from './controls.ts';
import {
  lineStatusOf,
  newEnd,
  type BlockInput,
  type Counter,
  type End,
  type LineStatus,
} from './end.ts';
import { suspend } from './line.ts';
import { check, SIGHTINGS, type Following, type Sighting } from './sightings.ts';
import { workHome, workLss } from './signals.ts';
import { NOT_FITTED, stepEnd, type BlockStep } from './step.ts';
import { silence, silenceByBell } from './warnings.ts';
import { justPressed, move } from './work.ts';

export type Seen =
  { type: 'sighting'; sighting: Sighting } | { type: 'counter'; counter: Counter; reading: number };

export interface FollowedStep extends BlockStep {
  breaches: Breach[];
}

const OF_HANDLE = {
  closed: 'section-closed',
  tgt: 'line-clear-obtained',
  tcf: 'line-clear-given',
} as const;

const OF_TRACK = {
  enters: 'train-left-here',
  stops: 'train-stopped',
  'passes-home': 'home-passed',
  complete: 'train-in-here',
} as const;

/** The far instrument is taken to agree with this one, until the SM says otherwise. */
export function assumedFar(end: End, shunting: boolean): LineStatus {
  return {
    ...lineStatusOf(newEnd()),
    position: ({ closed: 'closed', tgt: 'tcf', tcf: 'tgt' } as const)[end.position],
    asked: end.answered,
    answered: end.asked,
    suspensions: end.suspensions,
    suspended: end.suspended,
    shunting,
  };
}

function checkKeys(work: Following, { control, position }: Setting): void {
  const { controls, suspended } = work.end;
  if (control === 'shunt-key' && position === 'out' && !suspended) check(work, 'draw-shunt-key');
  if (control === 'siding-points')
    check(work, position === 'set' ? 'set-points' : 'restore-points');
  if (control !== 'siding-key') return;
  if (controls[control] === 'in' && !suspended) check(work, 'draw-siding-key');
  if (controls[control] === 'points') check(work, 'take-key-from-points');
}

function set(work: Following, setting: Setting): void {
  const { control, position } = setting;
  if (!controlsOf(work.fitting).includes(control)) {
    work.refusal = NOT_FITTED;
    return;
  }
  if (control === 'handle') return SIGHTINGS[OF_HANDLE[position]](work);
  if (work.end.controls[control] === position) return;
  if (control === 'lss' || control === 'home') {
    if (position === 'normal') return (control === 'lss' ? workLss : workHome)(work, position);
    // The real interlocking holds a locked signal at ON, unless it is seen to clear.
    const clears = breachesOf(work, `${control}-off`).length === 0;
    return clears ? SIGHTINGS[`${control}-cleared`](work) : move(work, setting);
  }
  checkKeys(work, setting);
  move(work, setting);
  if (control === 's1' && position === 'reversed') SIGHTINGS['cancel-started'](work);
}

function apply(work: Following, input: BlockInput | Seen): void {
  const { end } = work;
  switch (input.type) {
    case 'sighting':
      return SIGHTINGS[input.sighting](work);
    case 'counter':
      end.counters = { ...end.counters, [input.counter]: input.reading };
      work.facts.push({ kind: 'counter-stepped', counter: input.counter, reading: input.reading });
      return;
    case 'press':
      end.down = [...new Set([...end.down, ...input.buttons])];
      if (justPressed(work, 'ackn') && end.buzzer !== 'off') silence(work);
      return silenceByBell(work);
    case 'release':
      end.down = end.down.filter((button) => !input.buttons.includes(button));
      return;
    case 'set':
      return set(work, { control: input.control, position: input.position } as Setting);
    case 'track':
      return SIGHTINGS[OF_TRACK[input.event]](work);
    case 'suspend':
      return suspend(work);
    default:
    // The line and the cancellation timer are the real instrument's own.
  }
}

/** Like `stepEnd`, but what the interlocking would refuse is taken, and named as a breach. */
export function followEnd(before: End, input: BlockInput | Seen, fitting: Fitting): FollowedStep {
  if (input.type === 'restore') return { ...stepEnd(before, input, fitting), breaches: [] };
  const end = { ...before };
  const work: Following = { before, end, fitting, facts: [], refusal: null, breaches: [] };
  apply(work, input);
  return { end, facts: work.facts, refusal: work.refusal, breaches: [...new Set(work.breaches)] };
}
