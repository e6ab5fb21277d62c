/** Drives a Lineclear panel: one session, from opening until it is lost or closed. */
import { randomInt } from 'node:crypto';
import type { Driver, DriverParts } from './driver.ts';
import {
  decodeInput,
  encodeOutput,
  HEARTBEAT_MS,
  LOST_AFTER_HEARTBEATS,
  VERSION,
  type InputReport,
  type Outputs,
} from './protocol.ts';
import { Wire } from './wire.ts';

export const MOST_PANEL_REPORTS_A_SECOND = 200;
/** How much slower than the PC's a panel's clock may run. */
const DRIFT = 0.01;
const RED_AND_LOCKED: Outputs = { on: ['tol', 'lss-red', 'home-red'], flashing: [] };

interface Heard {
  report: InputReport;
  arrivedMs: number;
  lateMs: number;
}

/** How much longer this report was on its way than the quickest have been. */
function latenessOf({ timeMs }: InputReport, arrivedMs: number, last: Heard): number {
  const panelMs = (timeMs - last.report.timeMs) | 0;
  const lateMs = last.lateMs + (arrivedMs - last.arrivedMs) - panelMs * (1 + DRIFT);
  return Math.min(Math.max(0, lateMs), HEARTBEAT_MS * LOST_AFTER_HEARTBEATS);
}

const isAfter = (seq: number, last: number): boolean => (seq - last) << 16 > 0;

export class PanelDriver implements Driver {
  readonly outputs = this;
  readonly #parts: DriverParts;
  readonly #wire: Wire;
  readonly #session = randomInt(1, 0x10000);
  #shown = RED_AND_LOCKED;
  #strokes = 0;
  #last: Heard | null = null;
  /** Counted, not timed, so that a PC that stalls does not blame the panel. */
  #quietBeats = 0;
  #cancelBeat = (): void => {};

  constructor(parts: DriverParts) {
    this.#parts = parts;
    const lost = (why: string): void => {
      this.#cancelBeat();
      parts.lost(why);
    };
    this.#wire = new Wire({ ...parts, lost }, MOST_PANEL_REPORTS_A_SECOND, (bytes) =>
      this.#hear(bytes),
    );
    this.#beat();
  }

  show(outputs: Outputs): void {
    if (JSON.stringify(outputs) === JSON.stringify(this.#shown)) return;
    this.#shown = outputs;
    this.#write();
  }

  strike(): void {
    this.#strokes = (this.#strokes + 1) % 256;
    this.#write();
  }

  close(): Promise<void> {
    this.#cancelBeat();
    this.show(RED_AND_LOCKED);
    return this.#wire.close();
  }

  #write(): void {
    const report = { ...this.#shown, session: this.#session, strokes: this.#strokes };
    this.#wire.write(encodeOutput(report));
  }

  #beat(): void {
    if (this.#quietBeats >= LOST_AFTER_HEARTBEATS) return this.#giveUp('does not answer');
    this.#quietBeats += 1;
    this.#write();
    this.#cancelBeat = this.#parts.clock.after(HEARTBEAT_MS, () => this.#beat());
  }

  /** It may still hear us, though we cannot hear it. */
  #giveUp(why: string): void {
    this.show(RED_AND_LOCKED);
    this.#wire.lose(why);
  }

  #hear(bytes: Uint8Array): void {
    const { dropped, clock, read } = this.#parts;
    const report = decodeInput(bytes);
    const last = this.#last;
    if (report === 'other-version' && !last) {
      return this.#giveUp(`speaks version ${bytes[1]} of the protocol, not version ${VERSION}`);
    }
    if (typeof report === 'string') {
      dropped[report === 'short' ? 'short' : 'garbled'] += 1;
      return;
    }
    // USB may still hold reports from before this session began.
    if (report.session !== this.#session || (last && !isAfter(report.seq, last.report.seq))) {
      if (last) dropped.stale += 1;
      return;
    }
    const arrivedMs = clock.monoMs();
    const lateMs = last ? latenessOf(report, arrivedMs, last) : 0;
    this.#last = { report, arrivedMs, lateMs };
    this.#quietBeats = 0;
    if (last?.report.closed.join() === report.closed.join()) return;
    read({ fitted: report.fitted, closed: new Set(report.closed), agoMs: Math.round(lateMs) });
  }
}
