import type { Frame } from './frames.ts';
import { CHECKS, type Check } from './gate.ts';

/** One connection, as the link sees it: a TLS socket, or a simulated one. */
export interface Wire {
  send(line: string): void;
  /** What has been sent still goes. */
  close(): void;
}

/** Whatever a wire delivers to. */
export interface Receiver {
  take(line: string): void;
  /** The connection has gone. */
  lose(): void;
}

/** Why a connection was refused or given up. */
export interface Trouble {
  /** Null if no check failed here, as when the network would not connect. */
  check: Check | null;
  says: string;
}

export function sendFrame(wire: Wire, frame: Frame): void {
  wire.send(JSON.stringify(frame));
}

export function failed(check: Check, them: string): Trouble {
  return { check, says: CHECKS[check](them) };
}

/** Tells the far end why, so that both screens can show the cause, and hangs up. */
export function refuse(wire: Wire, check: Check): void {
  sendFrame(wire, { type: 'refusal', check });
  wire.close();
}

/** What the far end's refusal means here. */
export function refusedThere(check: string, them: string): Trouble {
  if (check === 'masquerade') {
    const says = `${them} is paired with another PC: unpair both ends, and pair them again.`;
    return { check: null, says };
  }
  const why = Object.hasOwn(CHECKS, check) ? CHECKS[check as Check](them) : `It said "${check}".`;
  return { check: null, says: `${them} refused the connection. ${why}` };
}
