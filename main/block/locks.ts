import { FAMILY, type Fitting } from './controls.ts';
import {
  holding,
  keyIn,
  paired,
  shunting,
  signalsNormal,
  switchesNormal,
  type End,
} from './end.ts';

/** One interlocking condition: when it locks, and the sentence that says why and what to do. */
export interface Lock {
  locks: (end: End, fitting: Fitting) => boolean;
  says: string;
}

const lock = (locks: Lock['locks'], says: string): Lock => ({ locks, says });
const isPanel = (fitting: Fitting): boolean => FAMILY[fitting.make] === 'panel';
const pointsNormal = (end: End): boolean => end.controls['siding-points'] === 'normal';

const GENERAL = {
  'sm-key-out': lock((end) => !keyIn(end), "The SM's key is out: insert and turn it."),
  'link-down': lock(
    (end) => !end.far,
    'The line to the other instrument is dead: wait for it, or suspend block working.',
  ),
  suspended: lock(
    (end) => end.suspended,
    'Block working is suspended: work on Paper Line Clear until it is restored.',
  ),
  'section-held': lock(
    (end) => end.held !== 'no',
    'A train moved without Line Clear and holds the section: suspend block working.',
  ),
  'signals-reversed': lock(
    (end) => !signalsNormal(end),
    'A signal control is reversed: put the Last Stop Signal and Home controls to normal.',
  ),
  'switch-reversed': lock(
    (end) => !switchesNormal(end),
    'Switch S1 or S2 is reversed: put it to normal.',
  ),
  shunting: lock(
    shunting,
    'The shunt key is out or released: finish shunting and put the keys back.',
  ),
  'siding-key-out': lock(
    (end) => end.controls['siding-key'] !== 'in',
    'The siding key is out: restore the points and put the key back in the instrument.',
  ),
  'line-occupied': lock(
    (end) => end.occupied,
    'The axle counter shows the section occupied: wait for the train, or prove it clear and reset.',
  ),
};

const FAR_END = {
  'far-suspended': lock(
    ({ far }) => far?.suspended === true,
    'The other station has not yet restored block working: wait until it has.',
  ),
  'far-not-closed': lock(
    ({ far }) => !!far && far.position !== 'closed',
    'The other instrument is not at Line Closed: have the other station close it first.',
  ),
  'far-controls-reversed': lock(
    ({ far }) => !!far && !(far.signalsNormal && far.switchesNormal),
    'A control is reversed at the other station: ask its SM to put it to normal.',
  ),
  'far-shunting': lock(
    ({ far }) => far?.shunting === true,
    "The other station's shunt key is out: wait until it is back.",
  ),
  'far-siding-key-out': lock(
    ({ far }) => far?.sidingKeyOut === true,
    "The other station's siding key is out: wait until it is back.",
  ),
};

const LINE_CLEAR = {
  'not-closed': lock(
    (end) => end.position !== 'closed',
    'The instrument is not at Line Closed: close the section first.',
  ),
  'far-not-asking': lock(
    ({ far, answered }) => !far?.asking || far.asked <= answered,
    'The other station is not asking for Line Clear: wait for its two beats.',
  ),
  'not-given': lock(
    (end) => !(end.asking && paired(end)),
    'The other station has not given Line Clear on this request: ask again once both instruments are at Line Closed.',
  ),
  'no-line-clear': lock(
    (end) => end.position !== 'tgt',
    'This station does not hold Line Clear: obtain Train Going To first.',
  ),
  'line-clear-used': lock(
    (end) => end.train !== 'none',
    'One Line Clear passes one train: close the section and obtain a fresh one.',
  ),
  cancelling: lock(
    (end) => end.cancel !== 'none',
    'This Line Clear is already being cancelled: close the section and obtain a fresh one.',
  ),
};

const CLOSING = {
  'already-closed': lock(
    (end) => end.position === 'closed',
    'The instrument is already at Line Closed: there is nothing to close.',
  ),
  'line-clear-stands': lock(
    (end) => end.train === 'none' && end.cancel === 'none' && paired(end),
    'Line Clear stands and no train has used it: cancel it first.',
  ),
  'train-in-section': lock(
    (end) => end.train === 'entered',
    'The train has not been proved out of the section: wait for its complete arrival.',
  ),
  'train-arrived': lock(
    (end) => end.train === 'arrived',
    'The train has arrived: close the section in the ordinary way.',
  ),
  'push-back-not-cancelled': lock(
    (end) => end.train === 'returned' && end.cancel === 'none',
    'The train was pushed back: its Line Clear must be cancelled before closing.',
  ),
  'timer-running': lock(
    (end) => end.cancel === 'running',
    'The cancellation timer is still running: wait for it to end.',
  ),
  'far-not-closing': lock(
    (end) => paired(end) && !end.far?.closing,
    'The other station has not offered to close: wait for its closing signal.',
  ),
  'receiver-closes': lock(
    (end) => end.position === 'tgt' && end.train === 'arrived',
    'The receiving station closes the section: wait for its four beats.',
  ),
  'not-receiver': lock(
    (end) => end.position !== 'tcf',
    'The receiving station presses CANCEL: the sending station holds CANCEL CO-OP.',
  ),
  'no-cancel-coop': lock(
    ({ far }) => !far?.cancelCoop,
    'CO-OP is not lit: ask the other station to hold CANCEL CO-OP, with its signals normal.',
  ),
};

const HANDLE = {
  'handle-not-freed': lock(
    ({ far }) => !far?.prolongedBeat,
    'The handle is locked: turn it while the other station holds PB1 and PB2.',
  ),
  'both-pressing': lock(
    (end) => holding(end, 'bell'),
    'No current comes in while your own PB1 is down: let it go first.',
  ),
};

const SIGNALS = {
  'home-off': lock(
    (end) => end.homeOff,
    'The Home is off for a move from this section: put it back first.',
  ),
  'lss-off': lock(
    (end) => end.lssOff,
    'The Last Stop Signal is off for a move into this section: put it back first.',
  ),
  'slip-not-set': lock(
    (end, { siding }) => siding === 'slip' && pointsNormal(end),
    'The slip siding points lie for the siding: send the key and set them first.',
  ),
  'catch-not-set': lock(
    (end, { siding }) =>
      siding === 'catch' && pointsNormal(end) && (end.position !== 'tgt' || end.suspended),
    'The catch siding points lie for the siding: set them once the train has stopped.',
  ),
  's2-normal': lock(
    (end, { make }) =>
      FAMILY[make] === 'handle' &&
      end.position === 'tgt' &&
      !end.suspended &&
      end.controls.s2 === 'normal',
    'The instrument is at Train Going To: reverse S2 to take the train back on signals.',
  ),
};

const KEYS = {
  'shunt-key-not-freed': lock(
    (end, { make }) =>
      (FAMILY[make] === 'push-button' && !holding(end, 'shk', 'bell')) ||
      (FAMILY[make] === 'panel' && end.controls['shunt-release-key'] === 'out'),
    'The shunt key is locked: hold SHK with the bell button, or on a panel turn the release key.',
  ),
  'sck-not-pressed': lock(
    (end) => !holding(end, 'sck'),
    'The siding key is locked: hold SCK while you draw it.',
  ),
  'siding-key-not-due': lock(
    (end, { siding }) => end.position !== (siding === 'slip' ? 'tgt' : 'tcf'),
    'A slip key comes out only in Train Going To, a catch key only in Train Coming From.',
  ),
  'line-clear-not-taken': lock(
    ({ position, far }) => position === 'tcf' && far?.position !== 'tgt',
    'The other instrument is still at Line Closed: draw the key once it has taken Line Clear.',
  ),
  'closing-offered': lock(
    (end) => end.sealed,
    'Closing has been offered, so the siding key stays in: finish closing the section.',
  ),
  'panel-train-not-stopped': lock(
    (end, fitting) => isPanel(fitting) && fitting.siding === 'catch' && end.approach !== 'stopped',
    'On a block panel the catch key comes out once the train has stopped: wait for it.',
  ),
  'instrument-working': lock(
    (end) => !!end.far && !end.suspended && end.held === 'no',
    'The emergency release is for a failed instrument: use SCK, or suspend block working.',
  ),
  'key-trapped': lock(
    (end) => !pointsNormal(end),
    'The key is trapped while the points are set: put the points to normal first.',
  ),
  'key-not-at-points': lock(
    (end) => end.controls['siding-key'] !== 'points',
    'The points are locked without their key: send the key to the points first.',
  ),
  'train-not-stopped': lock(
    (end, { siding }) => siding === 'catch' && end.approach !== 'stopped',
    'Catch points are set only after the train has stopped at the First Stop Signal: wait for it.',
  ),
  'points-in-use': lock(
    (end, { siding }) =>
      siding === 'slip' ? end.lssOff : end.homeOff || end.approach === 'passing',
    'A train is signalled over these points or is on them: wait, or put the signal back.',
  ),
};

const FAILURE = {
  'reset-key-out': lock(
    (end) => end.controls['reset-key'] === 'out',
    'The reset key is out: insert and turn it.',
  ),
  'line-free': lock((end) => !end.occupied, 'The line shows free: there is nothing to reset.'),
  'no-reset-coop': lock(
    ({ far }) => !far?.resetCoop,
    'The other station is not co-operating: ask it to hold its reset co-operation button.',
  ),
  'not-suspended': lock(
    (end) => !end.suspended,
    'Block working is not suspended: there is nothing to restore.',
  ),
  'far-unaware': lock(
    ({ far, suspensions }) =>
      !!far &&
      (far.suspensions !== suspensions ||
        (!far.suspended && (far.position !== 'closed' || far.held !== 'no'))),
    'The other instrument is still in use: have the other station suspend block working too.',
  ),
};

export const LOCKS = {
  ...GENERAL,
  ...FAR_END,
  ...LINE_CLEAR,
  ...CLOSING,
  ...HANDLE,
  ...SIGNALS,
  ...KEYS,
  ...FAILURE,
};
export type LockCode = keyof typeof LOCKS;
