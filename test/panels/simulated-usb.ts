/** The device interface, with players in place of hardware. */
import { App } from '../../main/console/app.ts';
import { FEATURES } from '../../main/console/features.ts';
import { panelsFeature } from '../../main/panels/feature.ts';
import type { Clock } from '../../main/station/clock.ts';
import type { Device, Listener, Usb } from '../../native/device.ts';
import type { Player } from './devices.ts';

const USUAL = { interface: 0, usage: 1, port: '1-1', denied: false };
export const PANEL = {
  ...USUAL,
  name: 'Leonardo',
  vendorId: 0x2341,
  productId: 0x8036,
  usagePage: 0xff4c,
  serial: 'LCP-0001' as string | null,
};
export const PAD = {
  ...USUAL,
  name: 'USB Gamepad',
  vendorId: 0x0079,
  productId: 0x0006,
  usagePage: 1,
  usage: 5,
  serial: null as string | null,
};

export class SimulatedUsb implements Usb {
  searches = 0;
  readonly #sockets = new Map<Player, { device: Device; listeners: Set<Listener> }>();
  #plugged = 0;

  /** Returns its path, which is never the same twice. */
  plug(player: Player, model: Omit<Device, 'path'>) {
    const device = { ...model, path: `/dev/hidraw${this.#plugged++}` };
    const listeners = new Set<Listener>();
    this.#sockets.set(player, { device, listeners });
    player.send = (report) => listeners.forEach((listener) => listener.report(report));
    return device.path;
  }

  unplug(player: Player) {
    const { listeners } = this.#sockets.get(player)!;
    this.#sockets.delete(player);
    player.send = () => {};
    for (const listener of listeners) listener.gone();
  }

  opened(player: Player) {
    return this.#sockets.get(player)!.listeners.size;
  }

  async list() {
    this.searches += 1;
    return [...this.#sockets.values()].map(({ device }) => device);
  }

  async open({ path }: Device, listener: Listener) {
    const [player, socket] = [...this.#sockets].find(([, each]) => each.device.path === path) ?? [];
    if (!player || !socket || socket.device.denied) throw new Error(`cannot open ${path}`);
    socket.listeners.add(listener);
    return {
      write: async (report: Uint8Array) => {
        if (this.#sockets.get(player) !== socket) throw new Error('No such device');
        player.hear(report);
      },
      close: async () => void socket.listeners.delete(listener),
    };
  }
}

/** The whole console, on this USB. */
export function appOn(usb: Usb, folder: string, clock?: Clock) {
  const withUsb = (app: App) => panelsFeature(app, usb, clock);
  return new App(
    folder,
    null,
    FEATURES.map((make) => (make === panelsFeature ? withUsb : make)),
  );
}
