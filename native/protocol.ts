/** Version 1 of the Lineclear panel's reports (docs/panel-protocol.md). No bit may ever move. */
import type { Device } from './device.ts';

export const USAGE_PAGE = 0xff4c;
export const USAGE = 0x01;
export const VERSION = 1;
export const HEARTBEAT_MS = 250;
/** Either end takes the other for lost after this many heartbeats of silence. */
export const LOST_AFTER_HEARTBEATS = 8;

const MARK = 0x4c;
const INPUT_BYTES = 19;
const OUTPUT_BYTES = 14;

/** In bit order. A contact named "control:position" is closed while the control lies so. */
export const PANEL_CONTACTS = [
  'bell',
  'pb2',
  'tgt',
  'line-closed',
  'cancel',
  'shk',
  'sck',
  'panel-lamp',
  'ackn',
  'cancel-coop',
  'reset',
  'reset-coop',
  'emergency-release',
  'sm-key:in',
  'lss:reversed',
  'home:reversed',
  's1:reversed',
  's2:reversed',
  'handle:tgt',
  'handle:tcf',
  'shunt-key:in',
  'shunt-release-key:in',
  'reset-key:in',
  'siding-key:in',
  'siding-key:points',
  'siding-points:set',
  'track:enters',
  'track:stops',
  'track:passes-home',
  'track:complete',
] as const;
export type PanelContact = (typeof PANEL_CONTACTS)[number];

/** In bit order. */
export const LAMPS = [
  'line-closed',
  'tgt',
  'tcf',
  'tol',
  'tgt-red',
  'tcf-red',
  'free',
  'cancelling',
  'snr',
  'lss-red',
  'lss-green',
  'home-red',
  'home-green',
  'line-free',
  'line-occupied',
  'snoek',
  'cancel-coop',
  'reset-coop',
  'sm-key',
  'link',
  'galvo',
] as const;
const BUZZERS = ['entry-buzzer', 'arrival-buzzer', 'siding-buzzer'] as const;
/** A lock is freed only while it is fed, so a dead panel is a locked one. */
const RELEASES = ['free-handle', 'free-shunt-key', 'free-siding-key', 'free-points'] as const;
export const SHOWN_OR_SOUNDED = [...LAMPS, ...BUZZERS] as const;
export const OUTPUTS = [...SHOWN_OR_SOUNDED, ...RELEASES] as const;
export type Output = (typeof OUTPUTS)[number];

export interface InputReport {
  /** The host's, echoed. 0 while the panel hears no host. */
  session: number;
  seq: number;
  /** By the panel's own clock. */
  timeMs: number;
  fitted: PanelContact[];
  closed: PanelContact[];
}

export interface Outputs {
  on: Output[];
  flashing: Output[];
}

export interface OutputReport extends Outputs {
  session: number;
  /** Counts the bell's strokes, so that a report may be repeated or skipped. */
  strokes: number;
}

export type Unreadable = 'short' | 'garbled' | 'other-version';

export function isLineclearPanel({ usagePage, usage }: Device): boolean {
  return usagePage === USAGE_PAGE && usage === USAGE;
}

/** CRC-8, polynomial 0x07, starting from 0. */
function crcOf(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit += 1) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc;
}

const maskOf = (names: readonly Output[]): number =>
  names.reduce((mask, name) => mask | (1 << OUTPUTS.indexOf(name)), 0);

const contactsIn = (mask: number): PanelContact[] =>
  PANEL_CONTACTS.filter((_, bit) => mask & (1 << bit));

/** Anything past the check byte is padding. */
export function decodeInput(bytes: Uint8Array): InputReport | Unreadable {
  if (bytes[0] === MARK && bytes.length > 1 && bytes[1] !== VERSION) return 'other-version';
  if (bytes.length < INPUT_BYTES) return 'short';
  if (bytes[0] !== MARK || crcOf(bytes.subarray(0, INPUT_BYTES)) !== 0) return 'garbled';
  const view = new DataView(bytes.buffer, bytes.byteOffset, INPUT_BYTES);
  const fitted = view.getUint32(10, true);
  return {
    session: view.getUint16(2, true),
    seq: view.getUint16(4, true),
    timeMs: view.getUint32(6, true),
    fitted: contactsIn(fitted),
    closed: contactsIn(view.getUint32(14, true) & fitted),
  };
}

export function encodeOutput({ session, on, flashing, strokes }: OutputReport): Uint8Array {
  const bytes = new Uint8Array(OUTPUT_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set([MARK, VERSION]);
  view.setUint16(2, session, true);
  view.setUint32(4, maskOf(on), true);
  view.setUint32(8, maskOf(flashing), true);
  view.setUint8(12, strokes);
  view.setUint8(13, crcOf(bytes.subarray(0, -1)));
  return bytes;
}
