/** Restoring is in two parts, so that the station works on until the copy is known to be good. */
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import type { StationSettings } from '../procedures/section.ts';
import { Refused } from '../station/refused.ts';
import { savedSettings } from '../station/settings.ts';
import { changeBackupRecord } from './backup-record.ts';
import { copyOf } from './backup.ts';
import { discard, moveDurably, notWritten } from './disk.ts';
import { officeDraftOf } from './entry.ts';
import { isDamage } from './migrations.ts';
import { isPractice, readFrom, stationIn } from './reading.ts';
import { openToRead, Register, REGISTER_FILE } from './register.ts';
import { setAside } from './set-aside.ts';
import { markUnknown } from './unknown.ts';
import { verify } from './verify.ts';

export interface RestoreWanted {
  /** The folder whose register is to be replaced. */
  data: string;
  backup: string;
  by: string | null;
}

const readyIn = (data: string): string => path.join(data, 'restoring.sqlite');

/** Null if it is missing or unreadable. One from a newer version is refused, and so is left. */
function replaced(data: string): { station: StationSettings; entries: number } | null {
  const file = path.join(data, REGISTER_FILE);
  if (!existsSync(file)) return null;
  let register: Register | undefined;
  try {
    register = openToRead(file);
    const station = savedSettings(register);
    return station && { station, entries: register.head().seq };
  } catch (error) {
    if (isDamage(error)) return null;
    throw error;
  } finally {
    register?.close();
  }
}

const nameOf = (station: StationSettings): string =>
  isPractice(station) ? 'practice' : `station ${station.code}`;

/** Turns a backup into the register in use, and closes it. */
export function enterRestored(register: Register, text: string, by: string | null): void {
  try {
    const stamp = { atMs: Date.now(), zone: stationIn(register).zone, by };
    register.transaction(() => {
      register.append([officeDraftOf({ kind: 'restored', ink: 'red', text }, stamp)]);
      markUnknown(register);
    });
  } finally {
    register.close();
  }
}

/** Copies and verifies the backup beside the register, which it leaves as it is. */
export async function prepareRestore(
  { data, backup, by }: RestoreWanted,
  report: (done: number) => void = () => {},
): Promise<void> {
  const old = replaced(data);
  const ready = readyIn(data);
  try {
    await readFrom(backup, async (source) => {
      const its = stationIn(source);
      if (old && nameOf(old.station) !== nameOf(its)) {
        const says = `That is a backup of ${nameOf(its)}, and this register is of ${nameOf(old.station)}.`;
        throw new Refused('other-station', says);
      }
      mkdirSync(data, { recursive: true, mode: 0o700 });
      discard(ready);
      await copyOf(source, ready, (done) => report(0.2 * done));
    });
    const { ok, says, last } = verify(ready, [], (done) => report(0.2 + 0.8 * done));
    if (!ok)
      throw new Refused(
        'bad-backup',
        `${backup} does not verify, so nothing was restored. ${says}`,
      );
    const before = old ? `, in place of one that went on to entry ${old.entries}` : '';
    const text = `Register restored from ${path.basename(backup)}, which ends at entry ${last.seq}${before}`;
    enterRestored(new Register(new Database(ready)), text, by);
  } catch (error) {
    discard(ready);
    throw notWritten(`The register in ${data}`, error);
  }
}

/** With the station closed. Returns where the old register went, if there was one. */
export function finishRestore(data: string): string | null {
  const aside = setAside(data);
  changeBackupRecord(data, { last: undefined });
  moveDurably(readyIn(data), path.join(data, REGISTER_FILE));
  return aside;
}
