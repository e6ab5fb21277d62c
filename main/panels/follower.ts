/** Turns the contacts of the railway's own instrument into reports, as the SM would make them. */
import type { Reading } from '../../native/driver.ts';
import type { Contact } from '../../native/profile.ts';
import { beatDown, beatUp, codeEndsMs, NO_BEATS } from '../block/beats.ts';
import type { End } from '../block/end.ts';
import type { Sighting } from '../block/sightings.ts';
import type { Alarm } from '../procedures/alarms.ts';
import type { Section } from '../procedures/section.ts';
import type { Report } from '../station/section-state.ts';
import type { Station } from '../station/station.ts';
import { contactName } from './contacts.ts';
import { LampWatch, type Clash } from './lamp-watch.ts';
import { noteIfAble } from './note.ts';
import type { Bench, Role } from './role.ts';

const BELLS: readonly Contact[] = ['bell', 'far-bell'];

const seen = (when: boolean, sighting: Sighting): Report[] =>
  when ? [{ type: 'sighting', sighting }] : [];

/** The instrument could not have closed unless all this had come first. */
function closing({ position, train, controls }: End): Report[] {
  if (position === 'closed') return [];
  const reversed = (['lss', 'home', 's1', 's2'] as const).filter(
    (control) => controls[control] === 'reversed',
  );
  return [
    ...seen(position === 'tgt' && train === 'entered', 'train-in-there'),
    ...reversed.map((control) => ({ type: 'set', control, position: 'normal' }) as const),
    ...seen(true, 'section-closed'),
  ];
}

/** Nothing is reported that the SM has already recorded. */
const WHEN_LIT: Partial<Record<Contact, (end: End) => Report[]>> = {
  'lamp:closed': closing,
  'lamp:tgt': ({ position }) => seen(position !== 'tgt', 'line-clear-obtained'),
  'lamp:tcf': ({ position }) => seen(position !== 'tcf', 'line-clear-given'),
  'lamp:tol': ({ position, train, held }) =>
    seen(
      train === 'none' && held === 'no',
      position === 'tgt' ? 'train-left-here' : 'train-left-there',
    ),
  'lamp:free': ({ cancel }) => seen(cancel !== 'free', 'cancel-free'),
  'lamp:lss-off': ({ lssOff }) => seen(!lssOff, 'lss-cleared'),
  arrival: ({ train }) => seen(train === 'entered', 'train-in-here'),
};

export class Follower implements Role {
  readonly #station: Station;
  readonly #section: Section;
  readonly #bench: Bench;
  readonly #lamps: LampWatch;
  #closed: ReadonlySet<Contact>;
  #farBeats = NO_BEATS;
  #cancelFarCode = (): void => {};

  constructor(station: Station, id: string, found: Reading, bench: Bench) {
    this.#station = station;
    this.#section = station.section(id);
    this.#bench = bench;
    this.#closed = found.closed;
    const lamps = found.fitted.filter((contact) => !BELLS.includes(contact));
    this.#lamps = new LampWatch(bench.clock, lamps, {
      lit: (lamp) => this.#report(WHEN_LIT[lamp]?.(station.state(id).end) ?? []),
      dark: (lamp) =>
        this.#report(seen(lamp === 'lamp:lss-off' && station.state(id).end.lssOff, 'lss-replaced')),
      clash: (clash) => this.#noteClash(clash),
    });
    this.#lamps.sample(found.closed);
  }

  read({ closed, agoMs }: Reading): void {
    const before = this.#closed;
    this.#closed = closed;
    if (closed.has('bell') !== before.has('bell')) {
      // An answer may begin before the quiet has ended the code that it answers.
      if (closed.has('bell')) this.#endFarCode();
      const type = closed.has('bell') ? 'press' : 'release';
      this.#station.submit(this.#section.id, { type, buttons: ['bell'], agoMs });
    }
    if (closed.has('far-bell') !== before.has('far-bell')) this.#farBell(closed.has('far-bell'));
    this.#lamps.sample(closed);
  }

  alarms(): Alarm[] {
    const { clash } = this.#lamps;
    if (!clash) return [];
    const says = `${this.#inWords(clash)}. Check the instrument, and record each step by hand.`;
    return [{ code: 'impossible-lamps', level: 'danger', says }];
  }

  stop(): void {
    this.#lamps.stop();
    this.#cancelFarCode();
    if (!this.#closed.has('bell')) return;
    this.#station.submit(this.#section.id, { type: 'release', buttons: ['bell'] });
  }

  #report(reports: Report[]): void {
    if (reports.length > 0) this.#station.submit(this.#section.id, { type: 'report', reports });
  }

  #farBell(ringing: boolean): void {
    const { clock } = this.#bench;
    const { bell } = this.#section;
    const nowMs = clock.monoMs();
    this.#farBeats = ringing
      ? beatDown(this.#farBeats, nowMs, bell)
      : beatUp(this.#farBeats, nowMs);
    this.#cancelFarCode();
    const endsMs = codeEndsMs(this.#farBeats, bell);
    if (endsMs !== null)
      this.#cancelFarCode = clock.after(endsMs - nowMs, () => this.#endFarCode());
  }

  #endFarCode(): void {
    const { groups } = this.#farBeats;
    this.#farBeats = NO_BEATS;
    if (groups.length > 0) this.#report([{ type: 'bell', way: 'in', groups }]);
  }

  #inWords(clash: Clash): string {
    const [one, other] = clash.map((lamp) => contactName(lamp, this.#section));
    return `The contacts show the ${one} and the ${other} lit together, which cannot be`;
  }

  #noteClash(clash: Clash | null): void {
    noteIfAble(this.#station, {
      kind: clash ? 'panel-impossible' : 'panel-possible',
      section: this.#section.id,
      ink: clash ? 'red' : 'black',
      text: clash ? this.#inWords(clash) : "The instrument's contacts agree again",
    });
    this.#bench.changed();
  }
}
