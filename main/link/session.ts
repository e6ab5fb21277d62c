/** One connection to the paired console, from greeting to end. Nothing outlives it to be replayed. */
import type { Clock } from '../station/clock.ts';
import type { Message } from '../station/section-state.ts';
import type { FrameOf, Identity } from './frames.ts';
import { FRESH_MS, HARMLESS, LinkGate, type Check } from './gate.ts';
import { failed, refuse, refusedThere, sendFrame } from './wire.ts';
import type { Receiver, Trouble, Wire } from './wire.ts';

export const HEARTBEAT_MS = 500;

export type Counts = Pick<FrameOf<'data'>, 'given' | 'missed'>;

export interface SessionParts {
  wire: Wire;
  clock: Clock;
  /** Never used before at this end. */
  name: string;
  identity: Identity;
  /** The neighbour's name. */
  them: string;
  status: () => Message;
  counts: () => Counts;
  onData: (frame: FrameOf<'data'>) => void;
  onTrouble: (trouble: Trouble) => void;
  onEnd: () => void;
}

export class Session implements Receiver {
  readonly #parts: SessionParts;
  readonly #gate: LinkGate;
  readonly #beganMs: number;
  /** Null until the far end has greeted. */
  #far: { session: string; stamp: number } | null = null;
  #seq = 0;
  #ended = false;
  #cancelHeartbeat = (): void => {};
  #cancelWatch = (): void => {};

  constructor(parts: SessionParts) {
    this.#parts = parts;
    this.#gate = new LinkGate(parts.identity, parts.name);
    this.#beganMs = parts.clock.monoMs();
    sendFrame(parts.wire, { type: 'hello', ...parts.identity, session: parts.name, stamp: 0 });
    this.#watch();
  }

  /** Whether they went. */
  send(messages: readonly Message[]): boolean {
    if (!this.#far || this.#ended) return false;
    this.#seq += 1;
    sendFrame(this.#parts.wire, {
      type: 'data',
      session: this.#far.session,
      seq: this.#seq,
      stamp: this.#nowMs(),
      echo: this.#far.stamp,
      ...this.#parts.counts(),
      messages: messages as FrameOf<'data'>['messages'],
    });
    return true;
  }

  take(line: string): void {
    if (this.#ended) return;
    const frame = this.#gate.admit(line, this.#nowMs());
    if (typeof frame === 'string') return this.#fail(frame);
    switch (frame.type) {
      case 'hello':
        this.#far = { session: frame.session, stamp: frame.stamp };
        return this.#beat();
      case 'data':
        if (this.#far) this.#far.stamp = frame.stamp;
        return this.#parts.onData(frame);
      case 'refusal':
        this.#parts.onTrouble(refusedThere(frame.check, this.#parts.them));
        return this.lose();
      default:
        return this.#fail('insertion');
    }
  }

  lose(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#cancelHeartbeat();
    this.#cancelWatch();
    this.#parts.wire.close();
    this.#parts.onEnd();
  }

  #nowMs(): number {
    return Math.floor(this.#parts.clock.monoMs() - this.#beganMs);
  }

  #fail(check: Check): void {
    this.#parts.onTrouble(failed(check, this.#parts.them));
    if (HARMLESS.has(check)) return;
    refuse(this.#parts.wire, check);
    this.lose();
  }

  #beat(): void {
    this.#cancelHeartbeat = this.#parts.clock.after(HEARTBEAT_MS, () => this.#beat());
    this.send([this.#parts.status()]);
  }

  /** Only an echo proves both ways, so a cut in either is seen at both ends. */
  #watch(): void {
    const leftMs = this.#gate.echoedMs + FRESH_MS - this.#nowMs();
    if (leftMs < 0) return this.#fail('delay');
    this.#cancelWatch = this.#parts.clock.after(leftMs + 1, () => this.#watch());
  }
}
