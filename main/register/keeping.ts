/** Keeps one open station's register safe: automatic backups, and a watch on its disk and clock. */
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { StationAlarm } from '../../preload/contract/header.ts';
import type { RegisterViews, Verdict } from '../../preload/contract/register.ts';
import type { App } from '../console/app.ts';
import type { Desk } from '../console/desk.ts';
import { runJob } from '../jobs/run-job.ts';
import { messageOf, Refused } from '../station/refused.ts';
import {
  backupRecord,
  backupWitness,
  changeBackupRecord,
  type BackupRecord,
} from './backup-record.ts';
import { freeBytes } from './disk.ts';
import { longWork } from './long-work.ts';
import { REGISTER_FILE } from './register.ts';
import type { Witness } from './verify.ts';

const MINUTE_MS = 60_000;
const BACKUP_EVERY_MS = 360 * MINUTE_MS;
/** One that is overdue waits for the console to settle, and one that has failed is tried again. */
export const BACKUP_SOONEST_MS = 5 * MINUTE_MS;
const RETRY_AFTER_MS = 30 * MINUTE_MS;
const WATCH_EVERY_MS = 10_000;
const LOW_DISK_BYTES = 200 * 2 ** 20;

const DISK_ALARMS = {
  'low-disk': { level: 'warning', says: "The register's disk is nearly full." },
  'file-gone': {
    level: 'danger',
    says: "The register's file has been moved or deleted. Write on paper, and put it back or restore it.",
  },
} as const;

/** Writes to a file that has been deleted go on succeeding, and are lost when it is closed. */
function diskFault(file: string): keyof typeof DISK_ALARMS | null {
  try {
    return freeBytes(file) < LOW_DISK_BYTES ? 'low-disk' : null;
  } catch {
    return existsSync(file) ? null : 'file-gone';
  }
}

export class Keeping {
  readonly file: string;
  readonly #app: App;
  readonly #desk: Desk;
  readonly #watch: NodeJS.Timeout;
  #record: BackupRecord;
  #next: NodeJS.Timeout | undefined;
  #backupFault: string | null = null;
  #chainFault: string | null = null;
  #disk: keyof typeof DISK_ALARMS | null = null;
  #closed = false;

  constructor(app: App, desk: Desk) {
    this.#app = app;
    this.#desk = desk;
    this.file = path.join(desk.folder, REGISTER_FILE);
    this.#record = backupRecord(desk.folder);
    const sinceMs = Math.abs(Date.now() - (this.#record.last?.atMs ?? 0));
    this.#schedule(Math.max(BACKUP_SOONEST_MS, BACKUP_EVERY_MS - sinceMs));
    this.#watch = setInterval(() => this.#look(), WATCH_EVERY_MS).unref();
  }

  get view(): RegisterViews['backup'] {
    return { lastAtMs: this.#record.last?.atMs ?? null, automatic: this.#automatic };
  }

  alarms(): StationAlarm[] {
    const { writeFailure, unknown } = this.#desk.station;
    const alarm = (
      code: string,
      level: StationAlarm['level'],
      says: string | false | null,
    ): StationAlarm[] => (says ? [{ section: null, code, level, says }] : []);
    return [
      ...alarm(
        'not-written',
        'danger',
        writeFailure &&
          `The register cannot be written (${writeFailure}). Free the disk. Until then, work and write on paper.`,
      ),
      ...[...unknown].map((section): StationAlarm => {
        const says = 'State unknown. Let no train in until it is confirmed with the other station.';
        return { section, code: 'section-unknown', level: 'danger', says };
      }),
      ...alarm(
        'not-verified',
        'warning',
        this.#chainFault && `The register does not verify. ${this.#chainFault}`,
      ),
      ...alarm(
        'no-backup',
        'warning',
        this.#backupFault && `The backup failed. ${this.#backupFault}`,
      ),
      ...(this.#disk ? [{ section: null, code: this.#disk, ...DISK_ALARMS[this.#disk] }] : []),
    ];
  }

  /** `printed` is a closing hash to check as well. A mistyped one raises no alarm. */
  async verify(printed?: Witness): Promise<Verdict> {
    const witnesses = [...backupWitness(this.#desk.folder), ...(printed ? [printed] : [])];
    const { ok, says } = await longWork(this.#app, 'Verifying the register', (report) =>
      runJob('register.verify', { file: this.file, witnesses }, report),
    );
    if (ok || !printed) this.#chainFault = ok ? null : says;
    return { ok, says };
  }

  /** Returns the backup's file. */
  async backUp(wanted: { out?: string; automatic?: boolean } = {}): Promise<string> {
    const { ok, says, file } = await longWork(this.#app, 'Backing up the register', (report) =>
      runJob('register.back-up', { data: this.#desk.folder, ...wanted }, report),
    );
    this.#chainFault = ok ? null : says;
    this.#backupFault = null;
    this.#record = backupRecord(this.#desk.folder);
    this.#schedule(BACKUP_EVERY_MS);
    if (!ok) throw new Refused('not-verified', `${says} The copy is kept as ${file}.`);
    return file;
  }

  /** A folder is taken only once a backup has been made in it. */
  async chooseFolder(folder: string): Promise<string> {
    if (!path.isAbsolute(folder) || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Refused(
        'no-folder',
        `${folder} is not a folder: give the full path of one that exists.`,
      );
    }
    const file = await this.backUp({ out: folder });
    changeBackupRecord(this.#desk.folder, { folder });
    this.#record = backupRecord(this.#desk.folder);
    this.#schedule(BACKUP_EVERY_MS);
    return file;
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#next);
    clearInterval(this.#watch);
  }

  /** Practice is backed up only if a folder has been chosen for it. */
  get #automatic(): boolean {
    return !this.#desk.practice || this.#record.folder !== undefined;
  }

  #schedule(inMs: number): void {
    clearTimeout(this.#next);
    if (this.#closed || !this.#automatic) return;
    this.#next = setTimeout(() => void this.#backUpUnasked(), inMs).unref();
  }

  async #backUpUnasked(): Promise<void> {
    try {
      await this.backUp({ automatic: true });
    } catch (error) {
      const { code } = error as Partial<Refused>;
      if (code === 'not-verified') return;
      if (code !== 'busy') this.#backupFault = messageOf(error);
      this.#schedule(code === 'busy' ? BACKUP_SOONEST_MS : RETRY_AFTER_MS);
    } finally {
      this.#app.refresh();
    }
  }

  #look(): void {
    this.#desk.station.checkClock();
    const before = this.#disk;
    this.#disk = diskFault(this.file);
    if (before !== this.#disk) this.#app.refresh();
  }
}
