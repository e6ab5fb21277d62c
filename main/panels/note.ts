import type { OfficeNote } from '../register/entry.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';

/** Records what has befallen a panel. A register that cannot be written has its own alarm. */
export function noteIfAble(station: Station, note: OfficeNote): void {
  try {
    station.record(note);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
  }
}
