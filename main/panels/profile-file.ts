/** Reads a profile that has been exported, and perhaps edited by hand. */
import { readFile, stat } from 'node:fs/promises';
import type { Device } from '../../native/device.ts';
import { contactsOf, PROFILE_FORMAT, profileSchema, type Profile } from '../../native/profile.ts';
import { modelId } from '../../native/udev.ts';
import type { HeldFile } from '../console/files.ts';
import type { Section } from '../procedures/section.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { contactsIn, purposeIn } from './contacts.ts';

const LARGEST_BYTES = 64 * 1024;

const USES = {
  work: "works the console's own instrument",
  follow: "follows the railway's instrument",
};

/** Windows editors may save UTF-16, with its byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

export async function readProfile({ name, path }: HeldFile): Promise<Profile> {
  const bad = (why: string): Refused =>
    new Refused('bad-profile', `${name} cannot be used as a profile. ${why}.`);
  if ((await stat(path)).size > LARGEST_BYTES) {
    throw bad(`It is larger than ${LARGEST_BYTES / 1024} KB`);
  }
  const bytes = await readFile(path);
  let value: Partial<Record<keyof Profile, unknown>> | null;
  try {
    value = JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (error) {
    throw bad(`It is not JSON in UTF-8 or UTF-16: ${messageOf(error)}`);
  }
  if (value?.format !== PROFILE_FORMAT.format) throw bad('It is some other kind of file');
  if (Number(value.version) > PROFILE_FORMAT.version) throw bad('A newer Lineclear made it');
  const { data, error } = profileSchema.safeParse(value);
  if (data) return data;
  const [{ message, path: where } = { message: '', path: [] }] = error.issues;
  throw bad(where.length > 0 ? `${where.join('.')}: ${message}` : message);
}

export function checkSuits(profile: Profile, device: Device, section: Section): void {
  const unsuited = (why: string): Refused =>
    new Refused('unsuited-profile', `The profile "${profile.name}" ${why}.`);
  if (modelId(profile) !== modelId(device)) {
    throw unsuited(`is for a ${modelId(profile)}, and ${device.name} is a ${modelId(device)}`);
  }
  if (profile.use !== purposeIn(section)) {
    throw unsuited(
      `${USES[profile.use]}, and this section needs one that ${USES[purposeIn(section)]}`,
    );
  }
  if (!contactsOf(profile).some((contact) => contactsIn(section).includes(contact))) {
    throw unsuited("has no contact that this section's instrument has");
  }
}
