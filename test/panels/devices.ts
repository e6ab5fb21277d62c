/** What is on the far end of the cable. The same players work on simulated USB and on real. */
import type { Output, PanelContact } from '../../native/protocol.ts';
import type { Clock } from '../../main/station/clock.ts';
import { CONTACT_BITS, maskOf, namesIn, OUTPUT_BITS } from '../usb/vectors.ts';

/** By long division, so that it shares no slip with the codec. */
export function checkByte(bytes: Uint8Array) {
  let rest = BigInt(`0x${Buffer.from(bytes).toString('hex')}00`);
  for (let bit = BigInt(bytes.length * 8 - 1); bit >= 0n; bit -= 1n) {
    if (rest & (0x100n << bit)) rest ^= 0x107n << bit;
  }
  return Number(rest);
}

export function inputReport(report: {
  session: number;
  seq: number;
  timeMs: number;
  fitted: Iterable<PanelContact>;
  closed: Iterable<PanelContact>;
}) {
  const bytes = Buffer.alloc(19);
  bytes.set([0x4c, 1]);
  bytes.writeUInt16LE(report.session, 2);
  bytes.writeUInt16LE(report.seq % 2 ** 16, 4);
  bytes.writeUInt32LE(Math.round(report.timeMs) % 2 ** 32, 6);
  bytes.writeUInt32LE(maskOf(CONTACT_BITS, report.fitted), 10);
  bytes.writeUInt32LE(maskOf(CONTACT_BITS, report.closed), 14);
  bytes[18] = checkByte(bytes.subarray(0, 18));
  return bytes;
}

export function outputReport(report: Uint8Array) {
  const bytes = Buffer.from(report);
  if (bytes.length !== 14 || checkByte(bytes.subarray(0, 13)) !== bytes[13]) {
    throw new Error(`The host sent ${bytes.toString('hex')}, which is no output report.`);
  }
  return {
    session: bytes.readUInt16LE(2),
    on: namesIn(OUTPUT_BITS, bytes.readUInt32LE(4)),
    flashing: namesIn(OUTPUT_BITS, bytes.readUInt32LE(8)),
    strokes: bytes[12]!,
  };
}

export interface Player {
  /** Set by whatever it is plugged into. */
  send: (report: Uint8Array) => void;
  hear(report: Uint8Array): void;
}

export const PUSH_BUTTON_PANEL: PanelContact[] = [
  ...CONTACT_BITS.slice(0, 16),
  'shunt-key:in',
  ...CONTACT_BITS.slice(26),
];

/** A Lineclear panel. */
export class PanelPlayer implements Player {
  send: Player['send'] = () => {};
  readonly closed = new Set<PanelContact>(['shunt-key:in']);
  on: Output[] = [];
  flashing: Output[] = [];
  strokes = 0;
  session = 0;
  /** Just short of wrapping, as the time is. */
  seq = 65_530;
  stop = () => {};
  readonly #clock;
  readonly #fitted;

  constructor(clock: Clock, fitted = PUSH_BUTTON_PANEL) {
    this.#clock = clock;
    this.#fitted = fitted;
    const beat = () => {
      this.send(this.report());
      this.stop = clock.after(250, beat);
    };
    beat();
  }

  report() {
    const { session, closed } = this;
    const timeMs = 2 ** 32 - 5000 + this.#clock.monoMs();
    return inputReport({ session, seq: this.seq++, timeMs, fitted: this.#fitted, closed });
  }

  hear(report: Uint8Array) {
    Object.assign(this, outputReport(report));
  }

  close(...contacts: PanelContact[]) {
    for (const contact of contacts) this.closed.add(contact);
    this.send(this.report());
  }

  open(...contacts: PanelContact[]) {
    for (const contact of contacts) this.closed.delete(contact);
    this.send(this.report());
  }
}

/** Two axes, then sixteen buttons. It reports only when something moves. */
export class PadPlayer implements Player {
  send: Player['send'] = () => {};
  readonly heard: Uint8Array[] = [];
  readonly bytes: number[];

  constructor(bytes = [127, 128, 0, 0]) {
    this.bytes = bytes;
  }

  hear(report: Uint8Array) {
    this.heard.push(report);
  }

  /** Each is counted from 0. */
  flip(...buttons: number[]) {
    for (const button of buttons) {
      this.bytes[this.bytes.length - 2 + (button >> 3)]! ^= 1 << (button & 7);
    }
    this.send(Uint8Array.from(this.bytes));
  }

  /** Keeps its first axis trembling across the middle, where every bit changes. */
  jitter(clock: Clock) {
    let cancel = () => {};
    const tremble = () => {
      this.bytes[0] = this.bytes[0] === 127 ? 128 : 127;
      this.flip();
      cancel = clock.after(90, tremble);
    };
    tremble();
    return () => cancel();
  }
}
