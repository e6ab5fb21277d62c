/** An open station's panels. USB is searched only while one is missing, or when it is asked for. */
import type { Device } from '../../native/device.ts';
import { matches } from '../../native/identity.ts';
import type { Profile } from '../../native/profile.ts';
import type { Desk } from '../console/desk.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { bind, bindingsOf, identityToBind, unbind, type Binding } from './bindings.ts';
import { BoundPanel } from './bound-panel.ts';
import type { Bench } from './role.ts';

/** The system gives no word of plugging in. */
export const SEARCH_EVERY_MS = 2000;

export class Rack {
  readonly panels = new Map<string, BoundPanel>();
  /** Null until the first search. */
  found: { devices: Device[]; failure: string | null } | null = null;

  readonly #desk: Desk;
  readonly #bench: Bench;
  #searching: Promise<void> | null = null;
  #cancelSearch: (() => void) | null = null;
  #closed = false;

  constructor(desk: Desk, bench: Bench) {
    this.#desk = desk;
    const changed = (): void => {
      this.#planSearch();
      bench.changed();
    };
    this.#bench = { ...bench, changed };
    desk.station.heldByPanel = (id, setting) => this.panels.get(id)?.role?.holds?.(setting) ?? null;
    for (const binding of bindingsOf(desk.station)) this.#add(binding);
    if (this.panels.size > 0) void this.search();
  }

  search(): Promise<void> {
    return (this.#searching ??= this.#bench.usb
      .list()
      .then(
        (devices) => ({ devices, failure: null }),
        (error: unknown) => ({ devices: [], failure: messageOf(error) }),
      )
      .then((found) => {
        this.#searching = null;
        this.found = found;
        if (!this.#closed) this.#openMissing();
      }));
  }

  panel(section: string): BoundPanel {
    const { neighbour } = this.#desk.station.section(section);
    const panel = this.panels.get(section);
    if (!panel) throw new Refused('no-panel', `${neighbour.name} has no USB panel.`);
    return panel;
  }

  /** The section that a device is bound to. */
  sectionOf(device: Device): string | null {
    const panel = [...this.panels.values()].find((each) =>
      each.device ? each.device.path === device.path : matches(each.binding.identity, device),
    );
    return panel?.section.id ?? null;
  }

  /** A device that can be bound to this section. */
  free(section: string, path: string): Device {
    const devices = this.found?.devices ?? [];
    const device = devices.find((each) => each.path === path);
    if (!device) throw new Refused('no-device', 'That device is not plugged in: look again.');
    if (device.denied) {
      throw new Refused('denied', `Permission to open ${device.name} is denied: see the remedy.`);
    }
    const owner = this.sectionOf(device);
    if (owner !== null) {
      const { name } = this.#desk.station.section(owner).neighbour;
      throw new Refused('device-in-use', `${device.name} is already the panel for ${name}.`);
    }
    identityToBind(this.#desk.station, section, device, devices);
    return device;
  }

  bind(section: string, path: string, profile: Profile | null): void {
    const { station } = this.#desk;
    const device = this.free(section, path);
    const identity = identityToBind(station, section, device, this.found?.devices ?? []);
    const inUse = [...this.panels.values()].flatMap((panel) => panel.device ?? []);
    bind(
      station,
      { section, name: profile?.name ?? device.name, identity, profile },
      device,
      inUse,
    );
    for (const binding of bindingsOf(station)) {
      (this.panels.get(binding.section) ?? this.#add(binding)).binding = binding;
    }
    this.#openMissing();
  }

  unbind(section: string): void {
    const panel = this.panel(section);
    unbind(this.#desk.station, panel.binding);
    this.panels.delete(section);
    panel.close();
  }

  close(): void {
    this.#closed = true;
    this.#cancelSearch?.();
    for (const panel of this.panels.values()) panel.close();
  }

  #add(binding: Binding): BoundPanel {
    const panel = new BoundPanel(this.#desk, binding, this.#bench);
    this.panels.set(binding.section, panel);
    return panel;
  }

  #missing(): BoundPanel[] {
    return [...this.panels.values()].filter(({ device }) => !device);
  }

  #openMissing(): void {
    const { devices = [], failure = null } = this.found ?? {};
    for (const panel of this.#missing()) {
      const [device, twin] = devices.filter((each) => matches(panel.binding.identity, each));
      if (twin) panel.lose('cannot be told from another with its serial number: bind it afresh');
      else if (device) panel.open(device);
      else panel.lose(failure === null ? 'is unplugged' : `cannot be looked for (${failure})`);
    }
    this.#bench.changed();
  }

  #planSearch(): void {
    if (this.#closed || this.#cancelSearch || this.#missing().length === 0) return;
    this.#cancelSearch = this.#bench.clock.after(SEARCH_EVERY_MS, () => {
      this.#cancelSearch = null;
      if (this.#missing().length > 0) void this.search();
    });
  }
}
