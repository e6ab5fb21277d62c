/** For work that reads a register's file without opening its station. */
import type { StationSettings } from '../procedures/section.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { savedSettings } from '../station/settings.ts';
import { openToRead, type Register } from './register.ts';

export async function readFrom<Result>(
  file: string,
  read: (register: Register) => Result | Promise<Result>,
): Promise<Result> {
  let register: Register | undefined;
  try {
    return await read((register = openToRead(file)));
  } catch (error) {
    if (!(error as { code?: string }).code?.startsWith('SQLITE_')) throw error;
    throw new Refused('unreadable', `${file} cannot be read as a register: ${messageOf(error)}.`);
  } finally {
    register?.close();
  }
}

export function stationIn(register: Register): StationSettings {
  const settings = savedSettings(register);
  if (!settings) throw new Refused('not-set-up', `No station is set up in ${register.db.name}.`);
  return settings;
}

export function isPractice({ sections }: StationSettings): boolean {
  return sections.every(({ wayOfWorking }) => wayOfWorking === 'practice');
}
