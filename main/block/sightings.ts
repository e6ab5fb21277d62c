/** What the railway's own instrument and trains are seen to do, by the SM or through contacts. */
import { breachesOf, type Breach } from './breaches.ts';
import { FAMILY } from './controls.ts';
import type { Counter, TrackEvent } from './end.ts';
import type { BlockFact } from './facts.ts';
import type { Operation } from './guards.ts';
import {
  close,
  endCancelTimer,
  giveLineClear,
  startCancelling,
  takeLineClear,
} from './line-clear.ts';
import { replaceLss } from './signals.ts';
import { onTrack } from './track.ts';
import { silence } from './warnings.ts';
import { move, stepCounter, type Work } from './work.ts';

/** A step of an instrument that is only followed. */
export interface Following extends Work {
  readonly breaches: Breach[];
}

type Effect = (work: Following) => void;

const isPanel = ({ fitting }: Work): boolean => FAMILY[fitting.make] === 'panel';

export function check(work: Following, operation: Operation): void {
  work.breaches.push(...breachesOf(work, operation));
}

function noted(fact: BlockFact): Effect {
  return ({ facts }) => void facts.push(fact);
}

/** The axle counter is not counted here: it is seen as free or occupied. */
function track(work: Work, event: TrackEvent): void {
  onTrack(work, { warnsSender: isPanel(work) }, { event, axles: 0 });
}

function showOccupied(work: Work, occupied: boolean): void {
  const { end, facts } = work;
  if (!isPanel(work) || end.occupied === occupied) return;
  end.occupied = occupied;
  end.netAxles = Number(occupied);
  end.buzzer = occupied ? 'entry' : 'arrival';
  facts.push({ kind: 'axle-counter', occupied });
}

function closes(work: Following): void {
  const { end } = work;
  if (end.position === 'closed') return;
  // The receiver is not shown the sender's cancellation, and his TCF may lapse unused.
  const unseen: Breach[] =
    end.position === 'tcf' ? ['line-clear-stands', 'push-back-not-cancelled'] : [];
  const broken = [...breachesOf(work, 'offer-closing'), ...breachesOf(work, 'close')];
  work.breaches.push(...broken.filter((code) => !unseen.includes(code)));
  close(work);
  end.buzzer = 'off';
}

function opens(work: Following, position: 'tgt' | 'tcf'): void {
  const { end } = work;
  if (end.position === position && end.train === 'none' && end.cancel === 'none') return;
  check(work, position === 'tgt' ? 'take-line-clear' : 'give-line-clear');
  closes(work);
  (position === 'tgt' ? takeLineClear : giveLineClear)(work);
}

function counterOf({ end, fitting }: Work): Counter | null {
  const family = FAMILY[fitting.make];
  if (end.position !== (family === 'panel' ? 'tcf' : 'tgt')) return null;
  return family === 'handle' ? 's1' : 'cancel';
}

function cancelStarts(work: Following): void {
  const { end } = work;
  if (end.cancel !== 'none') return;
  if (end.position !== 'tcf') check(work, 'cancel');
  if (end.position === 'closed') return;
  startCancelling(work, counterOf(work));
  if (end.train === 'returned' && !isPanel(work)) endCancelTimer(work);
}

function trainLeaves(work: Following): void {
  track(work, 'enters');
  if (!work.end.suspended) showOccupied(work, true);
}

function trainComes(work: Following): void {
  const { end, facts } = work;
  const unused = end.position === 'tcf' && end.train === 'none' && end.cancel === 'none';
  const onLineClear = unused && !end.suspended;
  facts.push({ kind: 'train-entered', way: 'in', onLineClear, pastSignalAtOn: false });
  if (end.suspended) return;
  if (onLineClear) end.train = 'entered';
  else end.held = 'far';
  end.buzzer = 'entry';
  showOccupied(work, true);
}

function trainIsIn(work: Following): void {
  const { end } = work;
  // Steps that were not recorded are no proof that the instrument missed the arrival.
  if (end.position === 'tcf' && end.train === 'none' && !end.suspended) trainComes(work);
  if (end.approach !== 'unproved') end.approach = 'passing';
  end.homeOff = false;
  track(work, 'complete');
  showOccupied(work, false);
}

function trainIsThere(work: Following): void {
  const { end, facts } = work;
  if (end.train === 'arrived' || end.train === 'returned') return;
  const onLineClear = end.train === 'entered';
  const returned = onLineClear && end.position === 'tcf';
  facts.push(
    returned ? { kind: 'train-returned' } : { kind: 'train-arrived', way: 'out', onLineClear },
  );
  if (onLineClear) end.train = returned ? 'returned' : 'arrived';
  showOccupied(work, false);
}

function takesOff(work: Following, control: 'lss' | 'home'): void {
  const { end, facts } = work;
  if (end[`${control}Off`]) return;
  if (end.controls[control] === 'normal') move(work, { control, position: 'reversed' });
  check(work, `${control}-off`);
  end[`${control}Off`] = true;
  facts.push({ kind: `${control}-cleared` });
}

function farShunts({ end, facts }: Work, on: boolean): void {
  if (end.far?.shunting !== on) facts.push({ kind: 'far-shunting', on });
}

function shuntMoves(work: Work, inSection: boolean): void {
  work.end.shuntMoveOut = inSection;
  work.facts.push({ kind: 'shunt-move', inSection });
  showOccupied(work, inSection);
}

/** Where a checklist's mark means one thing only, the sighting has the same name. */
export const SIGHTINGS = {
  'line-clear-obtained': (work) => opens(work, 'tgt'),
  'line-clear-given': (work) => opens(work, 'tcf'),
  'section-closed': closes,
  'lss-cleared': (work) => takesOff(work, 'lss'),
  'lss-replaced': (work) => replaceLss(work, 'interlocking'),
  'home-cleared': (work) => takesOff(work, 'home'),
  'train-left-here': trainLeaves,
  'train-left-there': trainComes,
  'train-stopped': (work) => track(work, 'stops'),
  'home-passed': (work) => track(work, 'passes-home'),
  'train-in-here': trainIsIn,
  'train-in-there': trainIsThere,
  'arrival-missed': (work) => {
    work.end.approach = 'unproved';
    trainIsIn(work);
  },
  'warning-acknowledged': silence,
  'cancel-started': cancelStarts,
  'cancel-free': (work) => {
    cancelStarts(work);
    endCancelTimer(work);
  },
  'cancel-coop-seen': noted({ kind: 'cancel-coop-seen' }),
  'handle-freed': noted({ kind: 'handle-freed' }),
  'far-handle-turned': noted({ kind: 'far-handle-turned' }),
  'indications-checked': noted({ kind: 'indications-checked' }),
  'emergency-release': noted({ kind: 'emergency-release' }),
  'shunt-move:out': (work) => shuntMoves(work, true),
  'shunt-move:back': (work) => shuntMoves(work, false),
  'far-shunting:on': (work) => farShunts(work, true),
  'far-shunting:off': (work) => farShunts(work, false),
  'line:occupied': (work) => showOccupied(work, true),
  'line:free': (work) => showOccupied(work, false),
  'counter:reset': (work) => {
    stepCounter(work, 'reset');
    showOccupied(work, false);
  },
} satisfies Record<string, Effect>;
export type Sighting = keyof typeof SIGHTINGS;

export function isSighting(name: string): name is Sighting {
  return Object.hasOwn(SIGHTINGS, name);
}
