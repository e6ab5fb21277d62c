import {
  buttonsOf,
  controlsOf,
  FAMILY,
  type Button,
  type Family,
  type Fitting,
  type Setting,
} from './controls.ts';
import { DAIDO, turnHandle } from './daido.ts';
import type { BlockInput, End } from './end.ts';
import type { BlockFact } from './facts.ts';
import { workPoints, workShuntKey, workSidingKey } from './keys.ts';
import { endCancelTimer } from './line-clear.ts';
import { hear, loseLine, restore, suspend } from './line.ts';
import { PANEL } from './panel.ts';
import { PUSH_BUTTON } from './push-button.ts';
import { proveSignals, replaceLss, workHome, workLss } from './signals.ts';
import { onTrack } from './track.ts';
import { justPressed, move, permits, type FamilyRules, type Refusal, type Work } from './work.ts';

export interface BlockStep {
  end: End;
  facts: BlockFact[];
  refusal: Refusal | null;
}

const RULES: Record<Family, FamilyRules> = {
  'push-button': PUSH_BUTTON,
  handle: DAIDO,
  panel: PANEL,
};

export const NOT_FITTED: Refusal = {
  code: 'not-fitted',
  says: 'This instrument has no such control: check the section and its equipment.',
};

function press(work: Work, rules: FamilyRules, buttons: readonly Button[]): void {
  const fitted = buttonsOf(work.fitting);
  if (!buttons.every((button) => fitted.includes(button))) work.refusal = NOT_FITTED;
  const { down } = work.end;
  work.end.down = fitted.filter((button) => down.includes(button) || buttons.includes(button));
  if (justPressed(work, 'bell')) permits(work, 'ring');
  rules.pressed(work);
}

function set(work: Work, setting: Setting): void {
  if (!controlsOf(work.fitting).includes(setting.control)) {
    work.refusal = NOT_FITTED;
    return;
  }
  if (setting.control === 'handle') return turnHandle(work, setting.position);
  if (work.end.controls[setting.control] === setting.position) return;
  switch (setting.control) {
    case 'lss':
      return workLss(work, setting.position);
    case 'home':
      return workHome(work, setting.position);
    case 'shunt-key':
      return workShuntKey(work, setting.position);
    case 'siding-key':
      return workSidingKey(work, setting.position);
    case 'siding-points':
      return workPoints(work, setting.position);
    case 's1':
    case 's2':
      if (!permits(work, 'turn-switch')) return;
      if (setting.control === 's1' && setting.position === 'reversed') permits(work, 'cancel');
      return move(work, setting);
    default:
      return move(work, setting);
  }
}

function apply(work: Work, rules: FamilyRules, input: BlockInput): void {
  const { end } = work;
  switch (input.type) {
    case 'press':
      return press(work, rules, input.buttons);
    case 'release':
      end.down = end.down.filter((button) => !input.buttons.includes(button));
      return;
    case 'set':
      return set(work, { control: input.control, position: input.position } as Setting);
    case 'track':
      return onTrack(work, rules, input);
    case 'false-count':
      if (FAMILY[work.fitting.make] === 'panel') end.netAxles += 1;
      else work.refusal = NOT_FITTED;
      return;
    case 'line':
      return hear(work, input.status);
    case 'line-down':
      return loseLine(work);
    case 'panel-lost':
      return replaceLss(work, 'interlocking');
    case 'time-release':
      // The receiver's copy of the timer follows the sender's.
      if (end.position === 'tgt') endCancelTimer(work);
      return;
    case 'restart':
      end.down = [];
      return loseLine(work);
    case 'suspend':
      return suspend(work);
    case 'restore':
      return restore(work);
  }
}

/** One input to one end. Pure: the far end hears of it only through `lineStatusOf(end)`. */
export function stepEnd(before: End, input: BlockInput, fitting: Fitting): BlockStep {
  const rules = RULES[FAMILY[fitting.make]];
  const work: Work = { before, end: { ...before }, fitting, facts: [], refusal: null };
  apply(work, rules, input);
  rules.settle(work);
  proveSignals(work);
  return { end: work.end, facts: work.facts, refusal: work.refusal };
}
