/** Which bit of a board's report is which contact. Exported files are in this form. */
import { z } from 'zod';
import { line } from '../main/procedures/text.ts';
import { PANEL_CONTACTS } from './protocol.ts';

export const PROFILE_FORMAT = { format: 'lineclear-panel-profile', version: 1 } as const;
export const LONGEST_REPORT = 64;

/** Repeated from the railway's own instrument. */
export const INSTRUMENT_CONTACTS = [
  'bell',
  'far-bell',
  'lamp:closed',
  'lamp:tgt',
  'lamp:tcf',
  'lamp:tol',
  'lamp:free',
  'lamp:lss-off',
  'arrival',
] as const;
export type InstrumentContact = (typeof INSTRUMENT_CONTACTS)[number];

/** A profile either works the console's instrument, or follows the railway's. */
export const CONTACTS_FOR = { work: PANEL_CONTACTS, follow: INSTRUMENT_CONTACTS };
export type Use = keyof typeof CONTACTS_FOR;
export type Contact = (typeof CONTACTS_FOR)[Use][number];

const usbId = z.int().min(0).max(0xffff);
const bitSchema = z.strictObject({
  byte: z.int().min(0),
  bit: z.int().min(0).max(7),
  /** The bit is 0 while the contact is closed. */
  inverted: z.boolean(),
});
export type Bit = z.infer<typeof bitSchema>;

export const profileSchema = z
  .strictObject({
    format: z.literal(PROFILE_FORMAT.format),
    version: z.literal(PROFILE_FORMAT.version),
    name: line(80),
    use: z.enum(['work', 'follow']),
    vendorId: usbId,
    productId: usbId,
    /** `bytes` counts the ID, where there is one. */
    report: z.strictObject({
      id: z.int().min(1).max(255).nullable(),
      bytes: z.int().min(1).max(LONGEST_REPORT),
    }),
    contacts: z.partialRecord(z.enum([...PANEL_CONTACTS, ...INSTRUMENT_CONTACTS]), bitSchema),
  })
  .superRefine(({ use, report, contacts }, context) => {
    const known: readonly string[] = CONTACTS_FOR[use];
    const taken = new Map<number, string>();
    for (const [name, { byte, bit }] of Object.entries(contacts)) {
      const other = taken.get(byte * 8 + bit);
      taken.set(byte * 8 + bit, name);
      if (other) context.addIssue(`"${other}" and "${name}" are on the same bit`);
      if (!known.includes(name)) context.addIssue(`"${name}" is not a contact of a ${use} profile`);
      if (byte >= report.bytes || (byte === 0 && report.id !== null)) {
        context.addIssue(`"${name}" is on byte ${byte}, which holds no contacts`);
      }
    }
    if (taken.size === 0) context.addIssue('It has no contacts');
  });
export type Profile = z.infer<typeof profileSchema>;

export const contactsOf = ({ use, contacts }: Profile): Contact[] =>
  CONTACTS_FOR[use].filter((name) => name in contacts);

/** `other` is another of the device's numbered reports, which is no fault. */
export function fitOf(
  { id, bytes }: Profile['report'],
  report: Uint8Array,
): 'fits' | 'other' | 'short' | 'garbled' {
  if (id !== null && report.length > 0 && report[0] !== id) return 'other';
  if (report.length === bytes) return 'fits';
  return report.length < bytes ? 'short' : 'garbled';
}

export const isSet = (report: Uint8Array, { byte, bit }: Omit<Bit, 'inverted'>): boolean =>
  ((report[byte] ?? 0) & (1 << bit)) !== 0;

export function closedIn(profile: Profile, report: Uint8Array): Set<Contact> {
  return new Set(
    contactsOf(profile).filter((name) => {
      const place = profile.contacts[name] as Bit;
      return isSet(report, place) !== place.inverted;
    }),
  );
}
