import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import envPaths from 'env-paths';
import { messageOf, Refused } from '../station/refused.ts';

/** The folder that was asked for, or this user's usual one. */
export function dataFolder(asked?: string): string {
  return path.resolve(asked ?? envPaths('lineclear', { suffix: '' }).data);
}

/** Practice has a register of its own, apart from the station's. */
export function practiceFolder(data: string): string {
  return path.join(data, 'practice');
}

/**
 * Keeps every other console out of the folder, and returns the way to let go.
 * The lock is SQLite's, so the system frees it however this process ends.
 */
export function lockFolder(folder: string): () => void {
  let lock: Database.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    lock = new Database(path.join(folder, 'console.lock'), { timeout: 0 });
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock?.close();
    if ((error as { code?: string }).code === 'SQLITE_BUSY') {
      throw new Refused('folder-in-use', `Another Lineclear is already using ${folder}.`);
    }
    throw new Refused('bad-folder', `${folder} cannot be used for data: ${messageOf(error)}`);
  }
  return () => void lock.close();
}
