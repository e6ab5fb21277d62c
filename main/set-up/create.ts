import { existsSync } from 'node:fs';
import path from 'node:path';
import type { StationSettings } from '../procedures/section.ts';
import { officeDraftOf, type OfficeNote } from '../register/entry.ts';
import { openToRead, Register, REGISTER_FILE } from '../register/register.ts';
import { inWords, saveRoll, type Roll } from '../staff/roll.ts';
import { Refused } from '../station/refused.ts';
import { savedSettings, saveSettings } from '../station/settings.ts';
import { differences } from './differences.ts';

/** Only a register that can be read, and is seen to be blank, is taken for none. */
export function holdsStation(folder: string): boolean {
  const file = path.join(folder, REGISTER_FILE);
  if (!existsSync(file)) return existsSync(`${file}-wal`);
  let register: Register | undefined;
  try {
    register = openToRead(file);
    return savedSettings(register) !== null || register.head().seq > 0;
  } catch {
    return true;
  } finally {
    register?.close();
  }
}

export function checkNotSetUp(folder: string): void {
  if (holdsStation(folder)) {
    throw new Refused('already-set-up', `${folder} already holds a register, which is kept.`);
  }
}

function firstEntries(settings: StationSettings, roll: Roll): OfficeNote[] {
  const staff = roll.members.map(inWords).join('; ');
  return [
    ...differences(null, settings).map((difference) => ({ kind: 'settings', ...difference })),
    { kind: 'staff', text: `Staff entered: ${staff}` },
  ];
}

/** One transaction, so that a power cut leaves a whole station or none. */
export function createStation(folder: string, settings: StationSettings, roll: Roll): void {
  checkNotSetUp(folder);
  const by = roll.members.find(({ roles }) => roles.includes('administrator'))?.name ?? null;
  const stamp = { atMs: Date.now(), zone: settings.zone, by };
  const register = new Register(folder);
  try {
    register.transaction(() => {
      saveSettings(register, settings);
      saveRoll(register, roll);
      register.append(firstEntries(settings, roll).map((note) => officeDraftOf(note, stamp)));
    });
  } finally {
    register.close();
  }
}
