/** Knowing a device again after it has been unplugged. */
import type { Device } from './device.ts';
import { modelId } from './udev.ts';

/** It has either a serial number or a port. */
export type Identity = Pick<
  Device,
  'vendorId' | 'productId' | 'interface' | 'usagePage' | 'usage' | 'serial' | 'port'
>;

const KIND = ['vendorId', 'productId', 'interface', 'usagePage', 'usage'] as const;

export function matches(identity: Identity, device: Device): boolean {
  const key = identity.serial === null ? 'port' : 'serial';
  return [...KIND, key as keyof Identity].every((field) => identity[field] === device[field]);
}

/** By serial number, unless it has none or shares it, as cheap boards do. Null if by neither. */
export function identityOf(device: Device, attached: readonly Device[]): Identity | null {
  const { vendorId, productId, usagePage, usage, serial, port } = device;
  const kind = { vendorId, productId, interface: device.interface, usagePage, usage };
  const bySerial = { ...kind, serial, port: null };
  const shared = attached.some((other) => other.path !== device.path && matches(bySerial, other));
  if (serial !== null && !shared) return bySerial;
  return port === null ? null : { ...kind, serial: null, port };
}

export function placeInWords({ serial, port }: Pick<Device, 'serial' | 'port'>): string {
  const parts = [serial !== null && `serial ${serial}`, port !== null && `port ${port}`];
  return parts.filter(Boolean).join(', ') || 'no serial number or port';
}

export const detailsOf = (device: Device): string => `${modelId(device)}, ${placeInWords(device)}`;
