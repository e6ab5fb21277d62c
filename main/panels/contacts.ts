/** What each contact means on a section's instrument, and its name. */
import { CONTACTS_FOR, type Contact, type Use } from '../../native/profile.ts';
import {
  BUTTONS,
  buttonsOf,
  CONTROLS,
  controlsOf,
  FAMILY,
  settingOf,
  type Button,
  type Setting,
} from '../block/controls.ts';
import { TRACK_EVENTS, type TrackEvent } from '../block/end.ts';
import { buttonName, CONTROL_NAMES, settingInWords } from '../procedures/names.ts';
import type { Section } from '../procedures/section.ts';

const OTHER_NAMES: Partial<Record<Contact, string>> = {
  'track:enters': 'Train enters the section',
  'track:stops': 'Train stops at the First Stop Signal',
  'track:passes-home': 'Train passes the Home',
  'track:complete': 'Train is in complete',
  'far-bell': 'Bell from the other station',
  'lamp:closed': 'Line Closed lamp',
  'lamp:tgt': 'Train Going To lamp',
  'lamp:tcf': 'Train Coming From lamp',
  'lamp:tol': 'Train On Line lamp',
  'lamp:free': 'Free lamp',
  'lamp:lss-off': 'Last Stop Signal green lamp',
  arrival: 'Arrival relay',
};

export const purposeIn = ({ wayOfWorking }: Section): Use =>
  wayOfWorking === 'beside' ? 'follow' : 'work';

export const isButton = (contact: Contact): contact is Button =>
  (BUTTONS as readonly string[]).includes(contact);

/** Where a control lies while this contact is closed. */
export function settingBy(contact: Contact): Setting | null {
  const [control = '', position = ''] = contact.split(':');
  return settingOf(control, position);
}

export const trackEventBy = (contact: Contact): TrackEvent | undefined =>
  TRACK_EVENTS.find((event) => contact === `track:${event}`);

/** As the shunt key's is, which lies in. */
export function isClosedAtRest(contact: Contact): boolean {
  const setting = settingBy(contact);
  return setting !== null && setting.position === CONTROLS[setting.control][0];
}

function suits(contact: Contact, section: Section): boolean {
  const setting = settingBy(contact);
  if (setting) return controlsOf(section).includes(setting.control);
  if (isButton(contact)) return buttonsOf(section).includes(contact);
  if (contact === 'lamp:free') return FAMILY[section.make] !== 'panel';
  // In practice the simulated trains work the track.
  return !trackEventBy(contact) || section.wayOfWorking !== 'practice';
}

/** The contacts that mean something on this section. Any other is ignored. */
export function contactsIn(section: Section): Contact[] {
  return CONTACTS_FOR[purposeIn(section)].filter((contact) => suits(contact, section));
}

export function contactName(contact: Contact, { make }: Section): string {
  const setting = settingBy(contact);
  if (setting) return settingInWords(setting);
  if (!isButton(contact)) return OTHER_NAMES[contact] ?? contact;
  const name = buttonName(contact, make);
  return contact === 'bell' && name !== 'BELL' ? `Bell button (${name})` : `${name} button`;
}

/** What the wizard asks for. */
export function askFor(contact: Contact, section: Section): string {
  const setting = settingBy(contact);
  const name = contactName(contact, section);
  if (setting && isClosedAtRest(contact)) {
    return `${CONTROL_NAMES[setting.control]}: take it out and put it back, twice.`;
  }
  if (setting) return `${name}: move it there and back, twice.`;
  if (isButton(contact) && purposeIn(section) === 'work') return `Press the ${name}, twice.`;
  return `${name}: close its contact and open it, twice.`;
}
