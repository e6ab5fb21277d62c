/** A backup is the whole register in one file, copied while the station works, and then verified. */
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import type { StationSettings } from '../procedures/section.ts';
import { Refused } from '../station/refused.ts';
import {
  backupFolder,
  backupRecord,
  backupsIn,
  backupWitness,
  changeBackupRecord,
} from './backup-record.ts';
import { discard, freeBytes, moveDurably, notWritten, partialOf } from './disk.ts';
import { isPractice, readFrom, stationIn } from './reading.ts';
import { Register, REGISTER_FILE } from './register.ts';
import { dayOf, exactTime } from './time.ts';
import { markUnknown } from './unknown.ts';
import { verify, type Verified } from './verify.ts';

/** Only automatic backups are ever removed, and only once a newer one has been verified. */
export const AUTOMATIC_KEPT = 12;
/** A backup must never be what fills the register's disk. */
const LEFT_FREE_BYTES = 64 * 2 ** 20;
const ABANDONED_AFTER_MS = 86_400_000;
const PAGES_A_STEP = 2048;

type Report = (done: number) => void;

export interface BackupWanted {
  /** The folder that holds the register. */
  data: string;
  /** A file, or a folder that exists. The station's backup folder, if it is not given. */
  out?: string;
  automatic?: boolean;
}

/** However the copy is put back, even by hand, its sections are unknown. */
export async function copyOf(source: Register, to: string, report: Report): Promise<void> {
  const bytes = (['page_count', 'page_size'] as const)
    .map((name) => source.db.pragma(name, { simple: true }) as number)
    .reduce((a, b) => a * b);
  if (freeBytes(path.dirname(to)) < bytes + LEFT_FREE_BYTES) {
    const needed = Math.ceil((bytes + LEFT_FREE_BYTES) / 2 ** 20);
    throw new Refused(
      'disk-full',
      `${path.dirname(to)} has less than the ${needed} MB free that a copy needs.`,
    );
  }
  // It holds the staff's PIN hashes and the unused private numbers.
  writeFileSync(to, '', { mode: 0o600 });
  await source.db.backup(to, {
    progress: ({ totalPages, remainingPages }) => {
      report(1 - remainingPages / totalPages);
      return PAGES_A_STEP;
    },
  });
  const copy = new Register(new Database(to));
  try {
    copy.db.pragma('journal_mode = DELETE');
    markUnknown(copy, true);
  } finally {
    copy.close();
  }
}

const stemOf = (station: StationSettings): string =>
  `lineclear-${isPractice(station) ? 'practice-' : ''}${station.code}-`;

function fileFor(station: StationSettings, { data, out, automatic }: BackupWanted): string {
  if (out !== undefined && !statSync(out, { throwIfNoEntry: false })?.isDirectory()) {
    if (existsSync(out)) throw new Refused('file-exists', `${out} is there already, and is kept.`);
    return out;
  }
  const folder = out ?? backupFolder(data);
  // A chosen folder that is missing may be a disk that is not plugged in, so it is not made.
  if (out === undefined && !backupRecord(data).folder) mkdirSync(folder, { recursive: true });
  for (let atMs = Date.now(); ; atMs += 1000) {
    const time = `${dayOf(atMs, station.zone)}-${exactTime(atMs, station.zone).replaceAll(':', '')}`;
    const file = path.join(folder, `${stemOf(station)}${time}${automatic ? '-auto' : ''}.sqlite`);
    if (!existsSync(file)) return file;
  }
}

function prune(file: string, station: StationSettings): void {
  const folder = path.dirname(file);
  const older = backupsIn(folder).files.filter(
    (each) =>
      each.file !== file &&
      each.name.startsWith(stemOf(station)) &&
      each.name.endsWith('-auto.sqlite'),
  );
  const abandoned = readdirSync(folder)
    .filter((name) => name.startsWith('.partial-'))
    .map((name) => path.join(folder, name))
    .filter((each) => statSync(each).mtimeMs < Date.now() - ABANDONED_AFTER_MS);
  for (const each of [...older.slice(AUTOMATIC_KEPT - 1).map((old) => old.file), ...abandoned]) {
    rmSync(each, { force: true });
  }
}

/** A copy that does not verify is kept under another name, as it may be the only one. */
export async function backUp(
  wanted: BackupWanted,
  report: Report = () => {},
): Promise<Verified & { file: string }> {
  const { data } = wanted;
  return readFrom(path.join(data, REGISTER_FILE), async (register) => {
    const station = stationIn(register);
    let partial: string | undefined;
    try {
      const file = fileFor(station, wanted);
      partial = partialOf(file);
      await copyOf(register, partial, (done) => report(0.2 * done));
      const verified = verify(partial, backupWitness(data), (done) => report(0.2 + 0.8 * done));
      const kept = verified.ok
        ? file
        : path.join(path.dirname(file), `${stemOf(station)}unverified.sqlite`);
      moveDurably(partial, kept);
      if (verified.ok) changeBackupRecord(data, { last: { atMs: Date.now(), ...verified.last } });
      if (verified.ok && wanted.automatic) prune(file, station);
      return { ...verified, file: kept };
    } catch (error) {
      throw notWritten(`A backup in ${wanted.out ?? backupFolder(data)}`, error);
    } finally {
      if (partial) discard(partial);
    }
  });
}
