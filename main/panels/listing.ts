/** What `lineclear panels` prints. It opens no device, so a running console is not disturbed. */
import type { Device, Usb } from '../../native/device.ts';
import { detailsOf } from '../../native/identity.ts';
import { NODE_HID } from '../../native/node-hid.ts';
import { isLineclearPanel } from '../../native/protocol.ts';
import { remedyFor, udevRules } from '../../native/udev.ts';
import { messageOf, Refused } from '../station/refused.ts';

function linesOf(device: Device): string[] {
  const kind = isLineclearPanel(device) ? 'Lineclear panel' : 'needs a profile';
  const remedy = ['Permission is denied. Run:', ...remedyFor(device).map((line) => `  ${line}`)];
  return [
    `${device.path}  ${device.name}  (${detailsOf(device)})  ${kind}`,
    ...(device.denied ? remedy.map((line) => `  ${line}`) : []),
  ];
}

export async function listing({ udev }: { udev?: boolean }, usb: Usb = NODE_HID): Promise<string> {
  const devices = await usb.list().catch((error: unknown) => {
    throw new Refused('no-usb', `USB devices cannot be listed: ${messageOf(error)}`);
  });
  if (udev) return udevRules(devices.filter((device) => !isLineclearPanel(device)));
  if (devices.length === 0) return 'No USB panel or board is plugged in.\n';
  return `${devices.flatMap(linesOf).join('\n')}\n`;
}
