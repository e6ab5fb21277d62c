/** A real USB device inside the guest, whose far end a player works. */
import * as fs from 'node:fs';
import type { Player } from '../panels/devices.ts';

const POLL_MS = 20;

export interface Model {
  vendorId: number;
  productId: number;
  name: string;
  serial: string | null;
  descriptor: Uint8Array;
}

export class Gadget {
  static #made = 0;
  readonly #folder: string;
  readonly #player: Player;
  #stop = () => {};

  constructor(player: Player, { vendorId, productId, name, serial, descriptor }: Model) {
    this.#player = player;
    const folder = (this.#folder = `/sys/kernel/config/usb_gadget/g${Gadget.#made++}`);
    for (const each of ['', 'strings/0x409', 'configs/c.1', 'functions/hid.0']) {
      fs.mkdirSync(`${folder}/${each}`);
    }
    const settings = {
      idVendor: String(vendorId),
      idProduct: String(productId),
      'strings/0x409/product': name,
      ...(serial && { 'strings/0x409/serialnumber': serial }),
      'functions/hid.0/report_length': '64',
      'functions/hid.0/report_desc': descriptor,
    };
    for (const [file, value] of Object.entries(settings)) {
      fs.writeFileSync(`${folder}/${file}`, value);
    }
    fs.symlinkSync(`${folder}/functions/hid.0`, `${folder}/configs/c.1/hid.0`);
  }

  plug(socket: 0 | 1) {
    fs.writeFileSync(`${this.#folder}/UDC`, `dummy_udc.${socket}`);
    const [, minor] = fs.readFileSync(`${this.#folder}/functions/hid.0/dev`, 'utf8').split(':');
    const end = fs.openSync(
      `/dev/hidg${Number(minor)}`,
      fs.constants.O_RDWR | fs.constants.O_NONBLOCK,
    );
    const waiting: Uint8Array[] = [];
    const packet = Buffer.alloc(64);
    const write = () => {
      for (; waiting[0]; waiting.shift()) fs.writeSync(end, waiting[0]);
    };
    const read = () => {
      for (let length; (length = fs.readSync(end, packet)) > 0;) {
        this.#player.hear(packet.subarray(0, length));
      }
    };
    const timer = setInterval(() => [write, read].forEach(untilBlocked), POLL_MS);
    this.#player.send = (report) => {
      if (waiting.push(report) > 32) waiting.shift();
      untilBlocked(write);
    };
    this.#stop = () => {
      clearInterval(timer);
      this.#player.send = () => {};
      fs.closeSync(end);
    };
  }

  unplug() {
    this.#stop();
    fs.writeFileSync(`${this.#folder}/UDC`, '\n');
  }
}

/** The host may not be reading, or may not yet have configured the device. */
function untilBlocked(transfer: () => void) {
  try {
    transfer();
  } catch (error) {
    if (!['EAGAIN', 'ESHUTDOWN'].includes((error as { code: string }).code)) throw error;
  }
}
