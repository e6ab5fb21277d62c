/**
 * What must never happen, said in terms of what an SM can see at each end and what is really on
 * the line. Nothing here calls a lock or reads an instrument's insides.
 */
import type { Fitting } from '../../main/block/controls.ts';
import type { Indications } from '../../main/block/indications.ts';
import type { Ground, Side } from './ground.ts';

/** The section, looked at from one end. Every invariant is tried from both. */
export interface View {
  side: Side;
  fitting: Fitting;
  here: Indications;
  there: Indications;
  /** What this end showed before the last event. */
  was: Indications;
  ground: Ground;
  /** At either end, now or just before the last event. */
  suspended: boolean;
  suspendedHere: boolean;
  /** The link has told this end all that the other has to say. */
  informed: boolean;
}

const green = ({ here }: View): boolean => here.lss === 'green';
const showsClosed = ({ here }: View): boolean => here.block === 'closed' && !here.tol;
const closes = ({ was, here }: View): boolean => was.block !== 'closed' && here.block === 'closed';
const opens = ({ was, here }: View): boolean => was.block !== here.block && here.block !== 'closed';
const shuntKeyOut = ({ controls }: Indications): boolean => controls['shunt-key'] === 'out';
const sidingKeyOut = ({ controls }: Indications): boolean => controls['siding-key'] !== 'in';
const pointsSet = ({ controls }: Indications): boolean => controls['siding-points'] === 'set';

function isDisturbed(shows: Indications): boolean {
  const { lss, home, s1, s2, 'shunt-release-key': release } = shows.controls;
  const reversed = [lss, home, s1, s2].includes('reversed');
  return reversed || release === 'in' || shuntKeyOut(shows) || sidingKeyOut(shows);
}

/** No end can know of a train that ran past the far signal at ON until the link tells it. */
function knownTrain({ ground, side, informed }: View): boolean {
  return ground.movers.some(
    ({ kind, from }) => kind === 'train' || (kind === 'rogue' && (from === side || informed)),
  );
}

const anyShunt = ({ ground }: View): boolean => ground.movers.some(({ kind }) => kind === 'shunt');

const NEVER: Record<string, (view: View) => boolean> = {
  'Train Going To at both ends': ({ here, there }) => here.block === 'tgt' && there.block === 'tgt',
  'a green Last Stop Signal with a train in the section': (view) =>
    green(view) && (knownTrain(view) || anyShunt(view)),
  'a green Last Stop Signal with a shunt key out': (view) =>
    green(view) && (shuntKeyOut(view.here) || shuntKeyOut(view.there)),
  'a green Last Stop Signal with a cancellation running': (view) =>
    green(view) && (view.here.cancelRunning || view.there.cancelRunning || view.here.free),
  'a green Last Stop Signal without Line Clear at both ends': (view) =>
    green(view) && (view.here.block !== 'tgt' || view.there.block !== 'tcf'),
  'a green Last Stop Signal with the link down or the line shown occupied': (view) =>
    green(view) && (!view.here.linked || view.here.panel?.lineFree === false),
  'a green Last Stop Signal with the Home off, or towards a slip siding': (view) =>
    green(view) &&
    (view.here.home === 'green' || (view.fitting.siding === 'slip' && !pointsSet(view.here))),
  'a second train on one Line Clear': (view) => green(view) && view.ground.spent[view.side],
  'Line Closed with a train inside': (view) =>
    showsClosed(view) && !view.suspended && knownTrain(view),
  'Line Closed with a siding key out, other than by the emergency release': (view) => {
    const { here, there, ground, side } = view;
    const farKey = sidingKeyOut(there) && !ground.emergency[1 - side];
    const ownKey = sidingKeyOut(here) && (closes(view) || !ground.emergency[side]);
    return here.block === 'closed' && (ownKey || (farKey && !view.suspended));
  },
  'closing before the cancellation timer has ended': (view) =>
    closes(view) && !view.suspended && view.was.block === 'tgt' && view.was.cancelRunning,
  'Line Clear with a control reversed or a key out': (view) =>
    opens(view) && (isDisturbed(view.here) || (view.informed && isDisturbed(view.there))),
  'Line Clear or closing with the line shown occupied': (view) =>
    (opens(view) || closes(view)) && !view.suspended && view.here.panel?.lineFree === false,
  'Line Clear or closing while suspended or held': (view) =>
    (opens(view) && (view.suspendedHere || view.was.tol)) || (closes(view) && view.suspendedHere),
  'siding points set without their key': ({ here }) =>
    pointsSet(here) && here.controls['siding-key'] !== 'points',
};

export const INVARIANTS = Object.entries(NEVER);
