import type { Fitting } from './controls.ts';
import type { End } from './end.ts';
import { LOCKS, type LockCode } from './locks.ts';

const locks = (...codes: LockCode[]): LockCode[] => codes;

const WORKING = locks('suspended', 'link-down', 'section-held');
/** For an operation that needs word from the far end, which a dead link cannot bring. */
const SOUND = locks('suspended', 'section-held');
const CONTROLS_NORMAL = locks('signals-reversed', 'switch-reversed', 'shunting', 'siding-key-out');
const NORMAL_HERE = locks(...CONTROLS_NORMAL, 'line-occupied');
const NORMAL_THERE = locks('far-controls-reversed', 'far-shunting', 'far-siding-key-out');
const SECTION_CLEAR = locks(
  'already-closed',
  'train-in-section',
  'line-clear-stands',
  'timer-running',
);

/** The locking table: each operation, and the locks that refuse it in the order they are told. */
export const GUARDS = {
  ring: locks('sm-key-out'),
  'ask-line-clear': locks(
    'sm-key-out',
    ...WORKING,
    'not-closed',
    ...NORMAL_HERE,
    'far-suspended',
    'far-not-closed',
    ...NORMAL_THERE,
  ),
  'give-line-clear': locks(
    ...SOUND,
    'not-closed',
    ...NORMAL_HERE,
    'far-not-asking',
    ...NORMAL_THERE,
  ),
  'take-line-clear': locks(...SOUND, 'not-closed', ...NORMAL_HERE, 'not-given', ...NORMAL_THERE),
  'turn-handle': locks('sm-key-out', 'link-down', 'handle-not-freed', 'both-pressing'),
  'turn-switch': locks('sm-key-out'),
  'lss-off': locks(
    ...WORKING,
    'no-line-clear',
    'line-clear-used',
    'cancelling',
    'switch-reversed',
    'shunting',
    'far-shunting',
    'line-occupied',
    'slip-not-set',
    'home-off',
  ),
  'home-off': locks('lss-off', 'catch-not-set', 's2-normal'),
  cancel: locks(
    'sm-key-out',
    'suspended',
    'section-held',
    'no-line-clear',
    'train-in-section',
    'train-arrived',
    'cancelling',
    'signals-reversed',
  ),
  'ask-cancel': locks(
    'sm-key-out',
    ...WORKING,
    'not-receiver',
    'train-in-section',
    'train-arrived',
    'cancelling',
    'signals-reversed',
    'shunting',
    'no-cancel-coop',
  ),
  'start-closing': locks('sm-key-out', 'receiver-closes'),
  'offer-closing': locks(
    ...WORKING,
    ...SECTION_CLEAR,
    'push-back-not-cancelled',
    ...CONTROLS_NORMAL,
    'far-controls-reversed',
    'far-siding-key-out',
  ),
  close: locks(...WORKING, ...SECTION_CLEAR, ...NORMAL_HERE, 'far-not-closing'),
  'draw-shunt-key': locks(
    'sm-key-out',
    ...WORKING,
    'not-closed',
    'far-not-closed',
    'shunt-key-not-freed',
  ),
  'draw-siding-key': locks(
    'sm-key-out',
    ...WORKING,
    'siding-key-not-due',
    'line-clear-not-taken',
    'closing-offered',
    'panel-train-not-stopped',
    'sck-not-pressed',
  ),
  'emergency-release': locks('sm-key-out', 'instrument-working'),
  'take-key-from-points': locks('key-trapped'),
  'set-points': locks('key-not-at-points', 'train-not-stopped'),
  'restore-points': locks('points-in-use'),
  reset: locks('sm-key-out', 'link-down', 'reset-key-out', 'line-free', 'no-reset-coop'),
  restore: locks('not-suspended', 'link-down', 'far-unaware', ...CONTROLS_NORMAL),
};
export type Operation = keyof typeof GUARDS;

/** The first lock that refuses the operation now, or null if it is free. */
export function lockOn(operation: Operation, end: End, fitting: Fitting): LockCode | null {
  return GUARDS[operation].find((code) => LOCKS[code].locks(end, fitting)) ?? null;
}
