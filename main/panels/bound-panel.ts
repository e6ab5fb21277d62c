/** One section's panel, whether it is plugged in or not. */
import { driveBoard } from '../../native/board-driver.ts';
import type { Device } from '../../native/device.ts';
import type { Driver, Reading } from '../../native/driver.ts';
import { PanelDriver } from '../../native/panel-driver.ts';
import { noneDropped } from '../../native/wire.ts';
import type { PanelView } from '../../preload/contract/panels.ts';
import { placeInWords } from '../../native/identity.ts';
import type { Desk } from '../console/desk.ts';
import type { Alarm } from '../procedures/alarms.ts';
import { isAtRest } from '../procedures/ledger.ts';
import { CONTROL_NAMES } from '../procedures/names.ts';
import type { Section } from '../procedures/section.ts';
import { Refused } from '../station/refused.ts';
import { titleOf, type Binding } from './bindings.ts';
import { contactName, contactsIn, purposeIn } from './contacts.ts';
import { Follower } from './follower.ts';
import { LAMP_TEST, outputsOf } from './lamps.ts';
import { noteIfAble } from './note.ts';
import { Operator } from './operator.ts';
import type { Bench, Role } from './role.ts';

export const LAMP_TEST_MS = 3000;

export class BoundPanel {
  binding: Binding;
  readonly section: Section;
  /** The device that is open, or being opened. */
  device: Device | null = null;
  /** Null until the device has said how its contacts lie. */
  role: Role | null = null;

  readonly #desk: Desk;
  readonly #bench: Bench;
  readonly #dropped = noneDropped();
  readonly #stopListening: () => void;
  #driver: Driver | null = null;
  #reading: Reading | null = null;
  /** Why it is not working, until it works again. */
  #fault: string | null = null;
  #cancelLampTest: (() => void) | null = null;

  constructor(desk: Desk, binding: Binding, bench: Bench) {
    this.binding = binding;
    this.section = desk.station.section(binding.section);
    this.#desk = desk;
    this.#bench = bench;
    this.#stopListening = desk.station.stepped.add(({ section, stroke }) => {
      if (section.id !== binding.section) return;
      if (stroke && this.role) this.#driver?.outputs?.strike();
      this.#show();
    });
  }

  open(device: Device): void {
    const { profile } = this.binding;
    if (device.denied) return this.lose('may not be opened: see Set-up, USB panels');
    if ((profile?.use ?? 'work') !== purposeIn(this.section)) {
      return this.lose('was set up for another way of working: remove it, and bind it afresh');
    }
    const parts = {
      ...this.#bench,
      device,
      dropped: this.#dropped,
      read: (reading: Reading) => this.#read(reading),
      lost: (why: string) => this.lose(why),
    };
    this.device = device;
    this.#driver = profile ? driveBoard(parts, profile) : new PanelDriver(parts);
  }

  lose(why: string): void {
    const wasWorking = this.role !== null;
    this.#letGo();
    if (this.#fault === null) {
      noteIfAble(this.#desk.station, {
        kind: 'panel-lost',
        section: this.section.id,
        ink: 'red',
        text: `USB panel ${titleOf(this.binding)} ${why}`,
      });
    }
    if (wasWorking && purposeIn(this.section) === 'work') {
      this.#desk.station.submit(this.section.id, { type: 'panel-lost' });
    }
    this.#fault = why;
    this.#bench.changed();
  }

  testLamps(): void {
    const outputs = this.role && this.#driver?.outputs;
    if (!outputs)
      throw new Refused('no-lamps', 'Only a working Lineclear panel has lamps to test.');
    if (!isAtRest(this.#desk.station.state(this.section.id).ledger)) {
      throw new Refused('section-open', 'The section is open: test the lamps when it is closed.');
    }
    this.#cancelLampTest?.();
    this.#cancelLampTest = this.#bench.clock.after(LAMP_TEST_MS, () => {
      this.#cancelLampTest = null;
      this.#show();
      this.#bench.changed();
    });
    this.#show();
    outputs.strike();
  }

  alarms(): Alarm[] {
    if (this.role || this.#fault === null) return this.role?.alarms() ?? [];
    return [{ code: 'panel-lost', level: 'warning', says: this.status().says }];
  }

  status(): Pick<PanelView, 'state' | 'says'> {
    if (this.role) return { state: 'working', says: 'The USB panel is working.' };
    // Many boards say nothing until a contact moves.
    if (this.device && this.binding.profile) {
      const says = 'The USB panel has not reported yet: press any button. That press does nothing.';
      return { state: 'waiting', says };
    }
    if (this.#fault === null) return { state: 'waiting', says: 'Looking for the USB panel.' };
    return { state: 'lost', says: `The USB panel ${this.#fault}. Work from the screen.` };
  }

  view(): PanelView {
    const { name, identity, profile } = this.binding;
    const reading = this.#reading;
    return {
      ...this.status(),
      section: this.section.id,
      name,
      place: placeInWords(identity),
      kind: profile ? (profile.use === 'work' ? 'board' : 'follower') : 'panel',
      masterOf: this.role?.masterOf?.map((control) => CONTROL_NAMES[control]) ?? [],
      contacts:
        reading?.fitted.map((contact) => ({
          name: contactName(contact, this.section),
          closed: reading.closed.has(contact),
        })) ?? [],
      dropped: this.#dropped,
      testingLamps: this.#cancelLampTest !== null,
    };
  }

  close(): void {
    this.#stopListening();
    this.#letGo();
  }

  #letGo(): void {
    const { role } = this;
    void this.#driver?.close();
    this.#cancelLampTest?.();
    this.#driver = this.device = this.role = this.#reading = this.#cancelLampTest = null;
    role?.stop();
  }

  #read(whole: Reading): void {
    const fitted = contactsIn(this.section).filter((contact) => whole.fitted.includes(contact));
    const closed = new Set(fitted.filter((contact) => whole.closed.has(contact)));
    const reading = (this.#reading = { fitted, closed, agoMs: whole.agoMs });
    if (this.role) this.role.read(reading);
    else this.#begin(reading);
    this.#bench.changed();
  }

  #begin(found: Reading): void {
    const { id } = this.section;
    const text = `USB panel ${titleOf(this.binding)} is working`;
    noteIfAble(this.#desk.station, { kind: 'panel-connected', section: id, text });
    this.#fault = null;
    this.role =
      purposeIn(this.section) === 'work'
        ? new Operator(this.#desk, id, found, this.#bench)
        : new Follower(this.#desk.station, id, found, this.#bench);
    this.#show();
  }

  #show(): void {
    const outputs = this.role && this.#driver?.outputs;
    if (!outputs) return;
    const { end, ledger } = this.#desk.station.state(this.section.id);
    const testing = this.#cancelLampTest !== null && isAtRest(ledger);
    outputs.show(testing ? LAMP_TEST : outputsOf(end, this.section));
  }
}
