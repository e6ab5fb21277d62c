import type { Usb } from '../../native/device.ts';
import type { Reading } from '../../native/driver.ts';
import type { Operation } from '../../preload/contract/working.ts';
import type { Control, Setting } from '../block/controls.ts';
import type { Refusal } from '../block/work.ts';
import type { Alarm } from '../procedures/alarms.ts';
import type { Clock } from '../station/clock.ts';

/** What every part of this feature works with. */
export interface Bench {
  usb: Usb;
  /** Real time, even in practice. */
  clock: Clock;
  /** Something that the screen shows may have changed. */
  changed: () => void;
  /** Whether whoever is signed in could do this from the screen. If not, the screen says why. */
  permits: (section: string, operation: Operation) => boolean;
}

/** What a device's contacts do for a section, from its first report until it goes. */
export interface Role {
  read(reading: Reading): void;
  alarms(): Alarm[];
  readonly masterOf?: readonly Control[];
  /** Why the screen may not make this move. */
  holds?(setting: Setting): Refusal | null;
  stop(): void;
}
