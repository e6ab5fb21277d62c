/** What the console sees of any device, whatever it speaks. */
import type { Contact } from './profile.ts';
import type { Outputs } from './protocol.ts';
import type { WireParts } from './wire.ts';

export interface Reading {
  fitted: readonly Contact[];
  closed: ReadonlySet<Contact>;
  /** How long ago the contacts came to lie so. */
  agoMs: number;
}

export interface DriverParts extends WireParts {
  /** First the contacts as they are found, then each change. */
  read: (reading: Reading) => void;
}

export interface Driver {
  /** Only a Lineclear panel is ever written to. */
  readonly outputs?: { show(outputs: Outputs): void; strike(): void };
  close(): Promise<void>;
}
