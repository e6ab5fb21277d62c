/** The daily check, the inspector's signature and the time check. */
import type { DutyViews } from '../../preload/contract/duty.ts';
import type { OfficeNote } from '../register/entry.ts';
import { dayOf, exactTime } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { ifWritable } from './if-writable.ts';

const CHECKS = 'checks';
const MINUTE_MS = 60_000;
/** G.R. 4.01. */
const TIME_CHECK_AT = '16:00';
/** A station clock that is a little slow must not be asked a second time. */
const TIME_CHECK_FROM = '15:30';

type Last = NonNullable<DutyViews['duty']>['last'];

interface Kept {
  /** The latest day on which the time check is not to be asked for. */
  excusedDay: string | null;
  last: Last;
}

function withRemarks(text: string, remarks: string | undefined): string {
  return remarks ? `${text}: ${remarks}` : text;
}

export class Checks {
  readonly #station: Station;
  #kept: Kept;
  #stopWatching = (): void => {};

  /** `changed` is called when the time check falls due, or its day ends. */
  constructor(station: Station, changed: () => void) {
    const { register } = station;
    const saved = register.document<Kept>(CHECKS);
    this.#station = station;
    // A station that is first opened after 16:00 is not asked until the next day.
    this.#kept = saved ?? { excusedDay: this.#todayFrom(TIME_CHECK_AT), last: {} };
    if (!saved) ifWritable(() => register.saveDocument(CHECKS, this.#kept));
    this.#watch(changed);
  }

  get last(): Last {
    return this.#kept.last;
  }

  get timeCheckDue(): boolean {
    const today = this.#todayFrom(TIME_CHECK_AT);
    return today !== null && today !== this.#kept.excusedDay;
  }

  daily(by: string, day: string, remarks: string | undefined): void {
    const { clock, settings } = this.#station;
    if (day > dayOf(clock.wallMs(), settings.zone)) {
      throw new Refused('day-to-come', `${day} has not come yet, so it cannot be checked.`);
    }
    const text = withRemarks(`Entries of ${day} checked and signed by ${by}`, remarks);
    this.#sign('daily-check', by, { text, detail: { day } });
  }

  inspection(by: string, remarks: string | undefined): void {
    const text = withRemarks(`Register inspected and signed by ${by}`, remarks);
    this.#sign('inspection', by, { text });
  }

  time(by: string, minutesFast: number): void {
    const error = `${Math.abs(minutesFast)} min ${minutesFast > 0 ? 'fast' : 'slow'}`;
    const note = {
      text: `Time checked with Control: clock ${minutesFast === 0 ? 'correct' : error}`,
      ink: minutesFast === 0 ? 'black' : 'red',
      detail: { minutesFast },
    } as const;
    this.#sign('time-check', by, note, this.#todayFrom(TIME_CHECK_FROM));
  }

  close(): void {
    this.#stopWatching();
  }

  /** Today's date once the clock has reached `time`, and null before. */
  #todayFrom(time: string): string | null {
    const { clock, settings } = this.#station;
    const nowMs = clock.wallMs();
    return exactTime(nowMs, settings.zone) >= time ? dayOf(nowMs, settings.zone) : null;
  }

  #sign(
    kind: keyof Last,
    by: string,
    note: Omit<OfficeNote, 'kind'>,
    excuses?: string | null,
  ): void {
    const { register, clock } = this.#station;
    const kept = {
      excusedDay: excuses ?? this.#kept.excusedDay,
      last: { ...this.last, [kind]: { by, atMs: clock.wallMs() } },
    };
    this.#station.record({ kind, by, ...note }, () => register.saveDocument(CHECKS, kept));
    this.#kept = kept;
  }

  /** It looks on each minute, since the PC's clock may be set at any time. */
  #watch(changed: () => void): void {
    const { clock } = this.#station;
    const wasDue = this.timeCheckDue;
    this.#stopWatching = clock.after(MINUTE_MS - (clock.wallMs() % MINUTE_MS), () => {
      if (this.timeCheckDue !== wasDue) changed();
      this.#watch(changed);
    });
  }
}
