/**
 * Agrees the code that two people compare, by commitment, as in Bluetooth's numeric comparison.
 * The waiting end commits to its nonce, the caller shows its own, and only then is the first shown.
 * So each end's nonce is fixed before it can know the code, and a man in the middle gets one guess.
 */
import { createHash, randomBytes } from 'node:crypto';
import type { Endpoint } from '../../preload/contract/link.ts';
import type { Frame } from './frames.ts';

const sha256 = (...parts: string[]): string =>
  createHash('sha256').update(parts.join('\n')).digest('hex');

/** The fingerprints of the two certificates that this connection proved. */
export type Fingerprints = Record<Endpoint['role'], string>;

export class ShortCode {
  /** Six digits, once both nonces are known. */
  code: string | null = null;
  /** Our nonce is out: the far end may know the code, and must not be given a second try. */
  spent = false;

  readonly #role: Endpoint['role'];
  readonly #prints: Fingerprints;
  readonly #send: (frame: Frame) => void;
  readonly #nonce = randomBytes(32).toString('hex');
  #greeted = false;
  #commitment: string | null = null;

  constructor(role: Endpoint['role'], prints: Fingerprints, send: (frame: Frame) => void) {
    this.#role = role;
    this.#prints = prints;
    this.#send = send;
  }

  /** False if the frame is out of turn or breaks its commitment. */
  take(frame: Frame): boolean {
    if (frame.type === 'pair') {
      this.#greeted = true;
      if (this.#role === 'waits')
        this.#send({ type: 'commit', commitment: this.#commit(this.#nonce) });
      return true;
    }
    if (!this.#greeted || this.code !== null) return false;
    if (frame.type === 'commit' && this.#role === 'calls' && this.#commitment === null) {
      this.#commitment = frame.commitment;
      this.#show();
      return true;
    }
    if (frame.type !== 'nonce') return false;
    if (this.#role === 'waits') {
      this.#show();
      this.#agree(this.#nonce, frame.nonce);
    } else if (this.#commit(frame.nonce) === this.#commitment) {
      this.#agree(frame.nonce, this.#nonce);
    }
    return this.code !== null;
  }

  #commit(nonce: string): string {
    return sha256('lineclear commit', this.#prints.waits, this.#prints.calls, nonce);
  }

  #show(): void {
    this.spent = true;
    this.#send({ type: 'nonce', nonce: this.#nonce });
  }

  #agree(waiters: string, callers: string): void {
    const { waits, calls } = this.#prints;
    const digest = sha256('lineclear code', waits, calls, waiters, callers);
    this.code = String(Number.parseInt(digest.slice(0, 12), 16) % 1e6).padStart(6, '0');
  }
}
