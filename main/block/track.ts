/** Trains on this end's track circuits. Nothing here is refused: it has happened. */
import { FAMILY } from './controls.ts';
import type { BlockInput } from './end.ts';
import { replaceLss } from './signals.ts';
import { stepCounter, type FamilyRules, type Work } from './work.ts';

/** Axles of a train whose count is not given. */
export const USUAL_AXLES = 96;

type TrackInput = Extract<BlockInput, { type: 'track' }>;
type Warnings = Pick<FamilyRules, 'warnsSender'>;

const familyOf = (work: Work): string => FAMILY[work.fitting.make];

function enters(work: Work, rules: Warnings, keyless = false): void {
  const { end, facts } = work;
  const pastSignalAtOn = !end.lssOff;
  replaceLss(work, 'train');
  // With a stuck key, the other station's key protects the move.
  const keyIsOut = end.controls['shunt-key'] === 'out' || (keyless && end.far?.shunting === true);
  if (end.position === 'closed' && keyIsOut && !end.shuntMoveOut) {
    end.shuntMoveOut = true;
    facts.push({ kind: 'shunt-move', inSection: true });
    return;
  }
  const unused = end.position === 'tgt' && end.train === 'none' && end.cancel === 'none';
  const onLineClear = unused && !end.suspended && end.held === 'no';
  facts.push({ kind: 'train-entered', way: 'out', onLineClear, pastSignalAtOn });
  if (end.suspended) return;
  if (onLineClear) end.train = 'entered';
  else end.held = 'entry';
  if (rules.warnsSender || !onLineClear) end.buzzer = 'entry';
}

function passesHome(work: Work): void {
  const { end, facts } = work;
  const takenBackByHandle = familyOf(work) === 'handle' && end.position === 'tgt';
  const onSignals =
    end.controls.home === 'reversed' && (!takenBackByHandle || end.controls.s2 === 'reversed');
  end.approach = onSignals || familyOf(work) === 'panel' ? 'passing' : 'unproved';
  end.homeOff = false;
  facts.push({ kind: 'home-passed' });
  if (takenBackByHandle && onSignals && end.train === 'entered') stepCounter(work, 's2');
}

function arrives(work: Work): void {
  const { end, facts } = work;
  end.buzzer = 'arrival';
  if (end.position === 'tcf') {
    end.train = 'arrived';
    end.entryHeard = true;
    facts.push({ kind: 'train-arrived', way: 'in', onLineClear: true });
    return;
  }
  end.train = 'returned';
  // S2 stands in for the cancellation on a handle instrument.
  if (familyOf(work) === 'handle') end.cancel = 'free';
  facts.push({ kind: 'train-returned' });
}

function complete(work: Work): void {
  const { end, facts } = work;
  if (end.shuntMoveOut) {
    end.shuntMoveOut = false;
    end.approach = 'none';
    facts.push({ kind: 'shunt-move', inSection: false });
    return;
  }
  if (end.approach === 'none' || end.approach === 'stopped') passesHome(work);
  const proved = end.approach === 'passing';
  end.approach = 'none';
  if (end.suspended || end.train !== 'entered') {
    facts.push({ kind: 'train-arrived', way: 'in', onLineClear: false });
    if (!end.suspended && end.held === 'no') end.held = 'arrival';
  } else if (proved) {
    arrives(work);
  } else {
    facts.push({ kind: 'arrival-missed' });
  }
}

export function onTrack(work: Work, rules: Warnings, input: Omit<TrackInput, 'type'>): void {
  const { event, axles = USUAL_AXLES, keyless } = input;
  const counted = familyOf(work) === 'panel' ? axles : 0;
  switch (event) {
    case 'enters':
      work.end.netAxles += counted;
      return enters(work, rules, keyless);
    case 'stops':
      work.end.approach = 'stopped';
      work.facts.push({ kind: 'train-stopped' });
      return;
    case 'passes-home':
      return passesHome(work);
    case 'complete':
      work.end.netAxles -= counted;
      return complete(work);
  }
}
