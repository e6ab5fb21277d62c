import { NORMAL_CONTROLS, type Button, type Controls, type Setting } from './controls.ts';

export type BlockPosition = 'closed' | 'tgt' | 'tcf';
export type Counter = 'cancel' | 's1' | 's2' | 'reset';

/** The part of an end's state that is also sent down the line. */
interface Shared {
  position: BlockPosition;
  /** Requests for Line Clear are numbered, so that an old one is never honoured twice. */
  asked: number;
  /** This end may still take TGT on request `asked`. */
  asking: boolean;
  /** The far end's latest request that this end met with TCF. */
  answered: number;
  /** The one train of the standing Line Clear. */
  train: 'none' | 'entered' | 'arrived' | 'returned';
  cancel: 'none' | 'running' | 'free';
  /** A train moved with no Line Clear, seen here or at the far end. Only restoration frees it. */
  held: 'no' | 'entry' | 'arrival' | 'far';
  /** Suspensions are numbered, so that restoring can wait until both ends know of this one. */
  suspensions: number;
  suspended: boolean;
  /** Axles counted into the section at this end, less those counted out. */
  netAxles: number;
  /** The receiving SM has silenced the TOL warning. */
  entryHeard: boolean;
  /** This end consents to closing the section, for as long as it is true. */
  closing: boolean;
  /** Block panel: the receiver is pressing BELL and CANCEL, and may. */
  cancelAsked: boolean;
}

/**
 * All that one end tells the other: whole state, like the currents on a line wire.
 * A lost one is made good by the next. The link must not deliver an older after a newer.
 */
export interface LineStatus extends Shared {
  signalsNormal: boolean;
  switchesNormal: boolean;
  /** The shunt key is out or released, or a shunt move is still in the section. */
  shunting: boolean;
  sidingKeyOut: boolean;
  prolongedBeat: boolean;
  cancelCoop: boolean;
  resetCoop: boolean;
}

/** One end of a block section: the instrument, its signals, keys and track circuits. */
export interface End extends Shared {
  controls: Controls;
  down: readonly Button[];
  lssOff: boolean;
  homeOff: boolean;
  /** An arriving train. Its arrival is proved only if the Home control stays reversed under it. */
  approach: 'none' | 'stopped' | 'passing' | 'unproved';
  /** Closing has been offered. The far end may act on that at any time, so keys stay locked. */
  sealed: boolean;
  shuntMoveOut: boolean;
  occupied: boolean;
  buzzer: 'off' | 'entry' | 'arrival';
  counters: Readonly<Record<Counter, number>>;
  /** Daido: the far handle as last known, so that a turn made while the line was dead is seen. */
  farHandle: BlockPosition;
  /** Null while the link is down. */
  far: LineStatus | null;
}

export const TRACK_EVENTS = ['enters', 'stops', 'passes-home', 'complete'] as const;
export type TrackEvent = (typeof TRACK_EVENTS)[number];

export type BlockInput =
  | { type: 'press'; buttons: readonly Button[] }
  | { type: 'release'; buttons: readonly Button[] }
  | ({ type: 'set' } & Setting)
  /** `keyless`: a shunt move is authorised in writing, since the shunt key is stuck. */
  | { type: 'track'; event: TrackEvent; axles?: number; keyless?: boolean }
  /** Block panel: an axle is counted into the section with no train. */
  | { type: 'false-count' }
  | { type: 'line'; status: LineStatus }
  | { type: 'line-down' }
  | { type: 'panel-lost' }
  | { type: 'time-release' }
  | { type: 'restart' }
  | { type: 'suspend' }
  | { type: 'restore' };

/** What every closing of the section goes back to. */
export const LINE_CLOSED = {
  position: 'closed',
  asking: false,
  train: 'none',
  cancel: 'none',
  entryHeard: false,
  closing: false,
  cancelAsked: false,
  sealed: false,
} as const satisfies Partial<End>;

export function newEnd(): End {
  return {
    ...LINE_CLOSED,
    asked: 0,
    answered: 0,
    held: 'no',
    suspensions: 0,
    suspended: false,
    netAxles: 0,
    controls: NORMAL_CONTROLS,
    down: [],
    lssOff: false,
    homeOff: false,
    approach: 'none',
    shuntMoveOut: false,
    occupied: false,
    buzzer: 'off',
    counters: { cancel: 0, s1: 0, s2: 0, reset: 0 },
    farHandle: 'closed',
    far: null,
  };
}

export function holding(end: End, ...buttons: Button[]): boolean {
  return buttons.every((button) => end.down.includes(button));
}

export function keyIn(end: End): boolean {
  return end.controls['sm-key'] === 'in';
}

export function signalsNormal(end: End): boolean {
  return end.controls.lss === 'normal' && end.controls.home === 'normal';
}

export function switchesNormal(end: End): boolean {
  return end.controls.s1 === 'normal' && end.controls.s2 === 'normal';
}

export function shunting(end: End): boolean {
  const { controls } = end;
  return (
    controls['shunt-key'] === 'out' || controls['shunt-release-key'] === 'in' || end.shuntMoveOut
  );
}

/** Whether the far end, as last heard, holds or can still take the same Line Clear as this one. */
export function paired({ position, asked, answered, far }: End): boolean {
  if (!far) return false;
  if (position === 'tcf') return far.asked === answered && (far.position === 'tgt' || far.asking);
  return far.position === 'tcf' && far.answered === asked;
}

export function lineStatusOf(end: End): LineStatus {
  return {
    position: end.position,
    asked: end.asked,
    asking: end.asking,
    answered: end.answered,
    train: end.train,
    cancel: end.cancel,
    held: end.held,
    suspensions: end.suspensions,
    suspended: end.suspended,
    netAxles: end.netAxles,
    entryHeard: end.entryHeard,
    closing: end.closing,
    cancelAsked: end.cancelAsked,
    signalsNormal: signalsNormal(end),
    switchesNormal: switchesNormal(end),
    shunting: shunting(end),
    sidingKeyOut: end.controls['siding-key'] !== 'in',
    prolongedBeat: keyIn(end) && holding(end, 'bell', 'pb2'),
    cancelCoop: keyIn(end) && holding(end, 'cancel-coop') && signalsNormal(end),
    resetCoop: keyIn(end) && holding(end, 'reset-coop'),
  };
}

export function sameStatus(a: LineStatus, b: LineStatus): boolean {
  return (Object.keys(a) as (keyof LineStatus)[]).every((key) => a[key] === b[key]);
}
