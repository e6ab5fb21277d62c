/** On Linux, only root may open a hidraw device until a udev rule says otherwise. */

/** It must sort before 73-seat-late.rules, which acts on the `uaccess` tag. */
export const UDEV_RULES_FILE = '70-lineclear.rules';

/** Boards have their makers' USB ids, so a Lineclear panel is told by its serial number. */
const PANEL_SERIALS = 'LCP-*';

export interface Model {
  vendorId: number;
  productId: number;
}

const hex = (id: number): string => id.toString(16).padStart(4, '0');

/** As lsusb prints it: "0079:0006". */
export const modelId = ({ vendorId, productId }: Model): string =>
  `${hex(vendorId)}:${hex(productId)}`;

const rule = (match: string): string =>
  `SUBSYSTEM=="hidraw", ${match}, MODE="0660", GROUP="plugdev", TAG+="uaccess"`;

const ruleFor = ({ vendorId, productId }: Model): string =>
  rule(`ATTRS{idVendor}=="${hex(vendorId)}", ATTRS{idProduct}=="${hex(productId)}"`);

/** The whole rules file: every Lineclear panel, and any other boards that are given. */
export function udevRules(boards: readonly Model[] = []): string {
  return [
    "# Lets whoever is at this PC's screen, and the plugdev group, use Lineclear's USB panels.",
    rule(`ATTRS{serial}=="${PANEL_SERIALS}"`),
    ...new Set(boards.map(ruleFor)),
    '',
  ].join('\n');
}

/** Shell commands that end "permission denied" for one model. They hold no text from the device. */
export function remedyFor(model: Model): string[] {
  const file = `/etc/udev/rules.d/70-lineclear-${modelId(model).replace(':', '-')}.rules`;
  return [
    `echo '${ruleFor(model)}' | sudo tee ${file}`,
    'sudo udevadm control --reload',
    'sudo udevadm trigger --subsystem-match=hidraw',
  ];
}
