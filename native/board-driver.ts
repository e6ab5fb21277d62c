/** Reads a button box, joystick encoder or contact interface through its profile. It never writes. */
import { Debouncer } from './debounce.ts';
import type { Driver, DriverParts } from './driver.ts';
import { closedIn, contactsOf, fitOf, type Contact, type Profile } from './profile.ts';
import { Wire } from './wire.ts';

export const DEBOUNCE_MS = 15;
/** A full-speed device can send 1000, and a few may wait for a busy PC. */
export const MOST_BOARD_REPORTS_A_SECOND = 1500;

export function driveBoard(parts: DriverParts, profile: Profile): Driver {
  const fitted = contactsOf(profile);
  const read = (closed: ReadonlySet<Contact>, agoMs = DEBOUNCE_MS): void =>
    parts.read({ fitted, closed, agoMs });
  let debouncer: Debouncer<Contact> | undefined;
  const lost = (why: string): void => {
    debouncer?.stop();
    parts.lost(why);
  };
  const wire = new Wire({ ...parts, lost }, MOST_BOARD_REPORTS_A_SECOND, (report) => {
    const fit = fitOf(profile.report, report);
    if (fit === 'short' || fit === 'garbled') parts.dropped[fit] += 1;
    if (fit !== 'fits') return;
    const closed = closedIn(profile, report);
    if (debouncer) return debouncer.sample(closed);
    debouncer = new Debouncer(parts.clock, DEBOUNCE_MS, closed, read);
    read(closed, 0);
  });
  return {
    close() {
      debouncer?.stop();
      return wire.close();
    },
  };
}
