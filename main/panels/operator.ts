/** Works the console's instrument from a panel's contacts. */
import type { Reading } from '../../native/driver.ts';
import type { Contact } from '../../native/profile.ts';
import type { Operation } from '../../preload/contract/working.ts';
import { CONTROLS, settingOf, type Button, type Control, type Setting } from '../block/controls.ts';
import type { Refusal } from '../block/work.ts';
import type { Desk } from '../console/desk.ts';
import type { Alarm } from '../procedures/alarms.ts';
import { CONTROL_NAMES, settingInWords } from '../procedures/names.ts';
import type { Station } from '../station/station.ts';
import { isButton, settingBy, trackEventBy } from './contacts.ts';
import type { Bench, Role } from './role.ts';

/** A track contact that closes again sooner than this is under the same train's next axle. */
export const SAME_TRAIN_MS = 5000;

const putsSignalBack = ({ control, position }: Setting): boolean =>
  (control === 'lss' || control === 'home') && position === 'normal';

export class Operator implements Role {
  readonly masterOf: readonly Control[];
  readonly #station: Station;
  readonly #id: string;
  readonly #bench: Bench;
  readonly #fitted: readonly Contact[];
  readonly #openedMs = new Map<Contact, number>();
  readonly #stopListening: () => void;
  #closed: ReadonlySet<Contact>;
  #held: Button[] = [];

  /** A button that is `found` down is not a press, nor a closed track contact a train. */
  constructor(desk: Desk, id: string, found: Reading, bench: Bench) {
    this.#station = desk.station;
    this.#id = id;
    this.#bench = bench;
    this.#fitted = found.fitted;
    this.#closed = found.closed;
    this.masterOf = [...new Set(found.fitted.flatMap((each) => settingBy(each)?.control ?? []))];
    this.#catchUp();
    // A danger signal from the screen turns the SM's key for as long as it is being given.
    const hands = desk.hands(id);
    this.#stopListening = hands.changed.add(() => hands.doing === 'nothing' && this.#catchUp());
  }

  read({ closed, agoMs }: Reading): void {
    const before = this.#closed;
    this.#closed = closed;
    const moved = this.#fitted.filter((contact) => closed.has(contact) !== before.has(contact));
    for (const control of new Set(moved.flatMap((each) => settingBy(each)?.control ?? []))) {
      const setting = this.#disagreement(control);
      if (setting) this.#operate({ type: 'set', ...setting });
    }
    const up = this.#held.filter((button) => !closed.has(button));
    const down = moved.filter(isButton).filter((button) => closed.has(button));
    this.#held = [...this.#held, ...down].filter((button) => closed.has(button));
    if (up.length > 0) this.#operate({ type: 'release', buttons: up }, agoMs);
    if (down.length > 0) this.#operate({ type: 'press', buttons: down }, agoMs);
    for (const contact of moved) this.#onTrack(contact);
  }

  holds(setting: Setting): Refusal | null {
    const { control, position } = setting;
    const agrees = this.#possible(control).some((each) => each.position === position);
    if (agrees || putsSignalBack(setting)) return null;
    return {
      code: 'panel-is-master',
      says: `The USB panel is master of this control (${CONTROL_NAMES[control]}): move it there.`,
    };
  }

  alarms(): Alarm[] {
    return this.masterOf.flatMap((control) => {
      const lies = this.#lies(control);
      if (this.#possible(control).some(({ position }) => position === lies.position)) return [];
      const says = `The USB panel disagrees with the instrument, which has ${settingInWords(lies)}: put the panel's to match.`;
      return { code: `panel-${control}`, level: 'warning', says };
    });
  }

  stop(): void {
    this.#stopListening();
    if (this.#held.length > 0) this.#operate({ type: 'release', buttons: this.#held });
  }

  #operate(operation: Operation, agoMs = 0): void {
    if (!this.#bench.permits(this.#id, operation)) return;
    this.#station.submit(this.#id, { ...operation, agoMs });
  }

  #lies(control: Control): Setting {
    const { position, controls } = this.#station.state(this.#id).end;
    return settingOf(control, control === 'handle' ? position : controls[control]) as Setting;
  }

  /** Where the contacts allow that a control lies: anywhere if it has none, nowhere if they clash. */
  #possible(control: Control): Setting[] {
    const contacts = this.#fitted.filter((contact) => settingBy(contact)?.control === control);
    return CONTROLS[control]
      .filter((position) =>
        contacts.every((each) => this.#closed.has(each) === (each === `${control}:${position}`)),
      )
      .map((position) => settingOf(control, position) as Setting);
  }

  /** The move that would bring the instrument to where the panel is. */
  #disagreement(control: Control): Setting | undefined {
    const possible = this.#possible(control);
    const { position } = this.#lies(control);
    return possible.some((each) => each.position === position) ? undefined : possible[0];
  }

  /** No signal clears, and no handle or locked key moves, but by a hand that is seen to move it. */
  #catchUp(): void {
    for (const control of this.masterOf) {
      const setting = this.#disagreement(control);
      if (setting && (control === 'sm-key' || putsSignalBack(setting))) {
        this.#operate({ type: 'set', ...setting });
      }
    }
  }

  #onTrack(contact: Contact): void {
    const event = trackEventBy(contact);
    if (!event) return;
    const nowMs = this.#bench.clock.monoMs();
    if (!this.#closed.has(contact)) this.#openedMs.set(contact, nowMs);
    else if (nowMs - (this.#openedMs.get(contact) ?? -Infinity) >= SAME_TRAIN_MS) {
      this.#station.submit(this.#id, { type: 'track', event });
    }
  }
}
