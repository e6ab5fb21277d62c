/** Moving files so that a power cut leaves the old or the new, and never half of either. */
import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, statfsSync } from 'node:fs';
import path from 'node:path';
import { messageOf, Refused } from '../station/refused.ts';

function flush(file: string, flags: string): void {
  const handle = openSync(file, flags);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** Never for a database that this process has open: closing any handle drops its locks. */
export function moveDurably(from: string, to: string): void {
  flush(from, 'r+');
  renameSync(from, to);
  if (process.platform !== 'win32') flush(path.dirname(to), 'r');
}

/** A name beside `file`, with the same ending, for it to be written under until it is whole. */
export function partialOf(file: string): string {
  return path.join(path.dirname(file), `.partial-${randomUUID()}${path.extname(file)}`);
}

/** A database, with the files that SQLite keeps beside it. */
export const withLogs = (file: string): string[] =>
  ['-wal', '-shm', '-journal', ''].map((ending) => file + ending);

export function discard(file: string): void {
  for (const each of withLogs(file)) rmSync(each, { force: true });
}

export function freeBytes(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'that is a folder',
  EACCES: 'this user may not write there',
  EPERM: 'this user may not write there',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
};

/** A failure of the disk, in the user's words. */
export function notWritten(what: string, error: unknown): Refused {
  if (error instanceof Refused) return error;
  const cause = CAUSES[(error as { code?: string }).code ?? ''] ?? messageOf(error);
  return new Refused('not-saved', `${what} cannot be written: ${cause}.`);
}
