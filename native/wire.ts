/** One device, from opening to closing: what every driver needs of it. */
import type { Clock } from '../main/station/clock.ts';
import { messageOf } from '../main/station/refused.ts';
import type { Connection, Device, Usb } from './device.ts';

/** How many reports were not used, by cause. */
export type Dropped = Record<'short' | 'garbled' | 'stale' | 'flood', number>;

export const noneDropped = (): Dropped => ({ short: 0, garbled: 0, stale: 0, flood: 0 });

export interface WireParts {
  usb: Usb;
  device: Device;
  clock: Clock;
  /** Counted into. */
  dropped: Dropped;
  /** Told once, and never after `close`. `why` follows "the panel". */
  lost: (why: string) => void;
}

const UNPLUGGED = 'is unplugged';

export class Wire {
  readonly #parts: WireParts;
  readonly #mostASecond: number;
  readonly #take: (report: Uint8Array) => void;
  readonly #opening: Promise<Connection | null>;
  #second = { startMs: -Infinity, reports: 0 };
  #heldBack: Uint8Array | null = null;
  #unsent: Uint8Array | null = null;
  #sending: Promise<void> | null = null;
  #closing: Promise<void> | null = null;

  constructor(parts: WireParts, mostASecond: number, take: (report: Uint8Array) => void) {
    this.#parts = parts;
    this.#mostASecond = mostASecond;
    this.#take = take;
    const listener = {
      report: (bytes: Uint8Array) => this.#receive(bytes),
      gone: () => this.lose(UNPLUGGED),
    };
    this.#opening = parts.usb.open(parts.device, listener).catch((error: unknown) => {
      this.lose(`cannot be opened (${messageOf(error)})`);
      return null;
    });
  }

  /** Reports are whole state, so of those that wait on a slow device only the newest is sent. */
  write(report: Uint8Array): void {
    if (this.#closing) return;
    this.#unsent = report;
    this.#sending ??= this.#send();
  }

  lose(why: string): void {
    if (this.#closing) return;
    void this.close();
    this.#parts.lost(why);
  }

  /** What has been written is sent first. */
  close(): Promise<void> {
    // A device that has gone may fail to close, and nothing more can be done about it.
    return (this.#closing ??= Promise.all([this.#opening, this.#sending])
      .then(([connection]) => connection?.close())
      .catch(() => {}));
  }

  async #send(): Promise<void> {
    const connection = await this.#opening;
    for (let report = this.#unsent; report; report = this.#unsent) {
      this.#unsent = null;
      await connection?.write(report).catch(() => this.lose(UNPLUGGED));
    }
    this.#sending = null;
  }

  #receive(report: Uint8Array): void {
    if (this.#closing) return;
    const { clock, dropped } = this.#parts;
    const nowMs = clock.monoMs();
    if (nowMs - this.#second.startMs >= 1000) this.#second = { startMs: nowMs, reports: 0 };
    this.#second.reports += 1;
    if (this.#second.reports <= this.#mostASecond) {
      this.#heldBack = null;
      return this.#take(report);
    }
    dropped.flood += 1;
    // The last of a flood may be the only news that a button has come up.
    if (!this.#heldBack) {
      clock.after(this.#second.startMs + 1001 - nowMs, () => {
        const last = this.#heldBack;
        this.#heldBack = null;
        if (last && !this.#closing) this.#take(last);
      });
    }
    this.#heldBack = report;
  }
}
