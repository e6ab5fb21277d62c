/** One attempt to pair a section, begun by a person and ended by two who compare a code. */
import { X509Certificate } from 'node:crypto';
import type { Endpoint } from '../../preload/contract/link.ts';
import type { Clock } from '../station/clock.ts';
import type { Credentials } from './credentials.ts';
import type { Identity } from './frames.ts';
import { FRESH_MS, LinkGate, type Check } from './gate.ts';
import { ShortCode } from './short-code.ts';
import { meet } from './tls.ts';
import { failed, refuse, refusedThere, sendFrame } from './wire.ts';
import type { Receiver, Trouble, Wire } from './wire.ts';

export const PAIRING_MINUTES = 10;

export interface PairingParts {
  endpoint: Endpoint;
  credentials: Credentials;
  identity: Identity;
  /** The neighbour's name. */
  them: string;
  clock: Clock;
  onChange: () => void;
  onTrouble: (trouble: Trouble) => void;
  /** With the fingerprint to pin, or null if it came to nothing. */
  onEnd: (peer: string | null) => void;
}

interface Suitor {
  wire: Wire;
  peer: string;
  exchange: ShortCode;
}

export class Pairing {
  readonly endpoint: Endpoint;
  confirmedHere = false;

  readonly #parts: PairingParts;
  readonly #stops: (() => void)[];
  #suitor: Suitor | null = null;
  #confirmedThere = false;

  constructor(parts: PairingParts) {
    const { endpoint, credentials, onTrouble, clock } = parts;
    this.endpoint = endpoint;
    this.#parts = parts;
    this.#stops = [
      meet({ endpoint, credentials, onTrouble, onWire: (wire, peer) => this.#court(wire, peer) }),
      clock.after(PAIRING_MINUTES * 60_000, () =>
        this.#giveUp(`Pairing was not finished in ${PAIRING_MINUTES} minutes: begin again.`),
      ),
    ];
  }

  get code(): string | null {
    return this.#suitor?.exchange.code ?? null;
  }

  /** The person here has seen that both screens show the same code. */
  confirm(): void {
    if (!this.#suitor || this.confirmedHere) return;
    this.confirmedHere = true;
    sendFrame(this.#suitor.wire, { type: 'confirm' });
    this.#settle();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#suitor?.wire.close();
    this.#suitor = null;
  }

  #court(wire: Wire, peer: string | undefined): Receiver | null {
    const { endpoint, credentials, identity, clock } = this.#parts;
    if (this.#suitor || !peer) {
      wire.close();
      return null;
    }
    const own = new X509Certificate(credentials.cert).fingerprint256;
    const prints =
      endpoint.role === 'waits' ? { waits: own, calls: peer } : { waits: peer, calls: own };
    const exchange = new ShortCode(endpoint.role, prints, (frame) => sendFrame(wire, frame));
    const suitor = (this.#suitor = { wire, peer, exchange });
    const gate = new LinkGate(identity, null);
    const cancelWait = clock.after(FRESH_MS, () => {
      if (exchange.code === null) this.#refuse(suitor, 'delay');
    });
    sendFrame(wire, { type: 'pair', ...identity });
    return {
      take: (line) => this.#suitor === suitor && this.#take(suitor, gate, line),
      lose: () => {
        cancelWait();
        this.#dismiss(suitor);
      },
    };
  }

  #take(suitor: Suitor, gate: LinkGate, line: string): void {
    const { them, clock, onChange, onTrouble } = this.#parts;
    const frame = gate.admit(line, clock.monoMs());
    if (typeof frame === 'string') return this.#refuse(suitor, frame);
    if (frame.type === 'refusal') {
      onTrouble(refusedThere(frame.check, them));
      return this.#dismiss(suitor);
    }
    if (frame.type === 'confirm' && suitor.exchange.code !== null) {
      this.#confirmedThere = true;
      return this.#settle();
    }
    if (!suitor.exchange.take(frame)) return this.#refuse(suitor, 'insertion');
    onChange();
  }

  #refuse(suitor: Suitor, check: Check): void {
    if (this.#suitor !== suitor) return;
    this.#parts.onTrouble(failed(check, this.#parts.them));
    refuse(suitor.wire, check);
    this.#dismiss(suitor);
  }

  /** Another connection is welcome, unless this one could have learnt its code. */
  #dismiss(suitor: Suitor): void {
    if (this.#suitor !== suitor) return;
    suitor.wire.close();
    this.#suitor = null;
    if (suitor.exchange.spent) {
      this.#giveUp('The other end stopped before the codes were confirmed: begin again.');
    }
  }

  #giveUp(says: string): void {
    this.stop();
    this.#parts.onTrouble({ check: null, says });
    this.#parts.onEnd(null);
  }

  #settle(): void {
    const peer = this.#suitor?.peer;
    if (!peer || !this.confirmedHere || !this.#confirmedThere) return;
    this.stop();
    this.#parts.onEnd(peer);
  }
}
