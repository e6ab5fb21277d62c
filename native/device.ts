/** All that the driver needs of USB. */
import type { Model } from './udev.ts';

export interface Device extends Model {
  /** Names it until it is unplugged. */
  path: string;
  name: string;
  serial: string | null;
  /** The socket that it is in, where the system says. */
  port: string | null;
  interface: number;
  usagePage: number;
  usage: number;
  /** This user may not open it. */
  denied: boolean;
}

export interface Listener {
  /** It starts with the report ID only if the device numbers its reports. */
  report(bytes: Uint8Array): void;
  gone(): void;
}

export interface Connection {
  /** An unnumbered output report. */
  write(report: Uint8Array): Promise<unknown>;
  close(): Promise<void>;
}

export interface Usb {
  /** Costly. Keyboards and mice are never listed. */
  list(): Promise<Device[]>;
  open(device: Device, listener: Listener): Promise<Connection>;
}
