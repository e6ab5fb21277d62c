/** The one file that knows node-hid. The library is loaded when it is first needed. */
import { access, constants, realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as NodeHid from 'node-hid';
import type { Device, Usb } from './device.ts';

const GENERIC_DESKTOP = 0x01;
/** Pointer, mouse, keyboard and keypad. */
const TYPING_USAGES = [0x01, 0x02, 0x06, 0x07];
const LONGEST_TEXT = 80;

/** Not `import()`, which older Electrons cannot do from inside their archive. */
const library = (): typeof NodeHid => createRequire(import.meta.filename)('node-hid');

/** A device may put anything in its strings. */
function plain(text: string | undefined): string {
  return (text ?? '')
    .slice(0, LONGEST_TEXT)
    .replace(/[\p{C}\s]+/gu, ' ')
    .trim();
}

/** Linux renumbers hidraw nodes at will. A Windows path keeps to its socket; macOS does not say. */
async function portOf(node: string): Promise<string | null> {
  if (process.platform !== 'linux') return process.platform === 'win32' ? node : null;
  const place = await realpath(`/sys/class/hidraw/${path.basename(node)}`).catch(() => '');
  return [...place.matchAll(/\/(\d+-[\d.]+):\d+\.\d+(?=\/)/g)].at(-1)?.[1] ?? null;
}

function isDenied(node: string): Promise<boolean> | boolean {
  return (
    process.platform === 'linux' &&
    access(node, constants.R_OK | constants.W_OK).then(
      () => false,
      ({ code }: NodeJS.ErrnoException) => code === 'EACCES',
    )
  );
}

async function deviceOf(node: string, found: NodeHid.Device): Promise<Device> {
  return {
    path: node,
    vendorId: found.vendorId,
    productId: found.productId,
    name: plain(found.product) || 'Unnamed device',
    serial: plain(found.serialNumber) || null,
    port: await portOf(node),
    interface: found.interface,
    usagePage: found.usagePage ?? 0,
    usage: found.usage ?? 0,
    denied: await isDenied(node),
  };
}

export const NODE_HID: Usb = {
  async list() {
    const all = await library().devicesAsync();
    // One node is listed once for each usage that it has.
    const nodes = new Set(all.flatMap((found) => found.path ?? []));
    const devices = [...nodes].flatMap((node) => {
      const usages = all.filter((found) => found.path === node);
      const types = usages.some(
        ({ usagePage, usage = 0 }) =>
          usagePage === GENERIC_DESKTOP && TYPING_USAGES.includes(usage),
      );
      return types ? [] : deviceOf(node, usages[0] as NodeHid.Device);
    });
    return Promise.all(devices);
  },

  async open(device, listener) {
    const hid = await library().HIDAsync.open(device.path);
    hid.on('error', () => listener.gone());
    hid.on('data', (bytes: Buffer) => listener.report(bytes));
    return {
      write: (report) => hid.write([0, ...report]),
      // Unlike HID, HIDAsync waits for its read to end before it closes.
      close: () => hid.close(),
    };
  },
};
