import type { Setting } from './controls.ts';
import type { Counter } from './end.ts';

/** Seen from this station: a train or signal going `out` to the neighbour, or coming `in`. */
export type Way = 'out' | 'in';

/** What an instrument reports. Checklists, alarms and the register read these and nothing else. */
export type BlockFact =
  | ({ kind: 'control-set' } & Setting)
  | { kind: 'indications-checked' }
  | { kind: 'line-clear-obtained' }
  | { kind: 'line-clear-given' }
  /** TCF was shown, but the far end never took TGT. */
  | { kind: 'line-clear-lapsed' }
  /** A second prolonged beat, after the far handle had turned to TCF on the first. */
  | { kind: 'request-withdrawn' }
  | { kind: 'handle-freed' }
  | { kind: 'far-handle-turned' }
  | { kind: 'lss-cleared' }
  | { kind: 'lss-replaced'; by: 'train' | 'control' | 'interlocking' }
  | { kind: 'home-cleared' }
  | { kind: 'train-entered'; way: Way; onLineClear: boolean; pastSignalAtOn: boolean }
  | { kind: 'warning-acknowledged' }
  | { kind: 'train-stopped' }
  | { kind: 'home-passed' }
  | { kind: 'train-arrived'; way: Way; onLineClear: boolean }
  | { kind: 'train-returned' }
  /** The train is in, but the Home control was not reversed under all of it (BWM 3.4). */
  | { kind: 'arrival-missed' }
  | { kind: 'cancel-started' }
  | { kind: 'cancel-free' }
  | { kind: 'cancel-coop-seen' }
  | { kind: 'cancelled' }
  | { kind: 'pushed-back' }
  | { kind: 'section-closed' }
  | { kind: 'counter-stepped'; counter: Counter; reading: number }
  | { kind: 'shunt-move'; inSection: boolean }
  | { kind: 'far-shunting'; on: boolean }
  | { kind: 'axle-counter'; occupied: boolean }
  | { kind: 'emergency-release' }
  | { kind: 'link'; up: boolean }
  | { kind: 'far-end-suspended' }
  | { kind: 'instrument-restored' };
