/** Opens the register at start-up, and offers the ways out when it cannot be opened. */
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { RegisterFault } from '../../preload/contract/register.ts';
import type { App } from '../console/app.ts';
import { runJob } from '../jobs/run-job.ts';
import { openPractice } from '../practice/feature.ts';
import { holdsStation } from '../set-up/create.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { savedSettings } from '../station/settings.ts';
import { backupFolder, backupsIn, changeBackupRecord } from './backup-record.ts';
import { longWork } from './long-work.ts';
import { isDamage } from './migrations.ts';
import { hasRegister, openToRead, Register, REGISTER_FILE } from './register.ts';
import { enterRestored, finishRestore } from './restore.ts';
import { asideFolder, hasHadRegister, setAside } from './set-aside.ts';
import { isBackup, markUnknown } from './unknown.ts';

/** Reads all that opening the station will, so that nothing is written to a file that is unfit. */
function inspect(folder: string): 'register' | 'backup' {
  const register = openToRead(path.join(folder, REGISTER_FILE));
  try {
    const settings = savedSettings(register);
    if (!settings) throw new Refused('not-a-register', "the station's settings are missing");
    for (const { id } of settings.sections) register.savedState(id);
    register.head();
    register.latest(1);
    return isBackup(register) ? 'backup' : 'register';
  } finally {
    register.close();
  }
}

export class Recovery {
  /** Why no station is open, and in which folder. */
  fault: (RegisterFault & { folder: string }) | null = null;
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  /** Returns false where there is no station and never was one. */
  open(folder: string): boolean {
    this.fault = null;
    if (!hasHadRegister(folder)) return false;
    try {
      if (!hasRegister(folder)) {
        const aside = existsSync(asideFolder(folder)) ? ` Look in ${asideFolder(folder)}.` : '';
        this.#stop(folder, 'lost', `The register is no longer in ${folder}.${aside}`);
      } else if (holdsStation(folder)) {
        if (inspect(folder) === 'backup') {
          changeBackupRecord(folder, { last: undefined });
          enterRestored(
            new Register(folder),
            'A backup was put in place of the register by hand',
            null,
          );
        }
        this.#app.open(folder);
      } else return false;
    } catch (error) {
      this.#app.shut();
      this.#fail(folder, error);
    }
    return true;
  }

  async restore(folder: string, backup: string, by: string | null): Promise<void> {
    const app = this.#app;
    const { desk } = app;
    await longWork(app, 'Restoring the register', async (report) => {
      await runJob('register.prepare-restore', { data: folder, backup, by }, report);
      if (app.desk !== desk)
        throw new Refused('station-reopened', 'The station was reopened meanwhile: try again.');
      app.shut();
      try {
        finishRestore(folder);
      } finally {
        this.open(folder);
      }
    });
  }

  /** The folder of a register that has been set aside. */
  needLost(): string {
    if (this.fault?.kind === 'lost') return this.fault.folder;
    throw new Refused('not-lost', 'This is only for a register that has been lost.');
  }

  /** Leaves a blank register for set-up to fill, with every section unknown. */
  beginAgain(): void {
    const folder = this.needLost();
    setAside(folder);
    changeBackupRecord(folder, { last: undefined });
    if (folder !== this.#app.folder) {
      // Nothing hangs on practice, which simply starts again.
      rmSync(path.join(folder, 'neighbours'), { recursive: true, force: true });
      this.fault = null;
      return openPractice(this.#app);
    }
    const register = new Register(folder);
    try {
      markUnknown(register);
    } finally {
      register.close();
    }
    this.fault = null;
  }

  #fail(folder: string, error: unknown): void {
    const why = messageOf(error).replace(/\.$/, '');
    if ((error as Partial<Refused>).code === 'newer-format') {
      return this.#stop(folder, 'newer', `${why}. It has not been touched.`);
    }
    if (!isDamage(error))
      return this.#stop(folder, 'closed', `The register in ${folder} cannot be opened: ${why}.`);
    try {
      const aside = setAside(folder) ?? folder;
      this.#stop(
        folder,
        'lost',
        `The register cannot be read (${why}). It is set aside, as it was, in ${aside}.`,
      );
    } catch (moving) {
      this.#stop(
        folder,
        'closed',
        `The register cannot be read (${why}), nor set aside: ${messageOf(moving)}.`,
      );
    }
  }

  #stop(folder: string, kind: RegisterFault['kind'], says: string): void {
    console.error(says);
    this.fault = { folder, kind, says, backups: backupsIn(backupFolder(folder)) };
  }
}

const OF_APP = new WeakMap<App, Recovery>();

export function recoveryOf(app: App): Recovery {
  const recovery = OF_APP.get(app) ?? new Recovery(app);
  OF_APP.set(app, recovery);
  return recovery;
}
