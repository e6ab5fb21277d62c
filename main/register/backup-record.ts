/** Where backups go, and the last one. It is kept beside the register, to outlive its loss. */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { Backups } from '../../preload/contract/register.ts';
import { moveDurably } from './disk.ts';
import type { Witness } from './verify.ts';

export const RECORD_FILE = 'backup.json';

const recordSchema = z.object({
  folder: z.string().optional(),
  last: z.object({ atMs: z.number(), seq: z.int(), hash: z.string() }).optional(),
});
export type BackupRecord = z.infer<typeof recordSchema>;

/** One that cannot be read is as none: the next backup writes it afresh. */
export function backupRecord(data: string): BackupRecord {
  try {
    return recordSchema.parse(JSON.parse(readFileSync(path.join(data, RECORD_FILE), 'utf8')));
  } catch {
    return {};
  }
}

export function changeBackupRecord(data: string, changes: BackupRecord): void {
  const file = path.join(data, RECORD_FILE);
  writeFileSync(`${file}.new`, JSON.stringify({ ...backupRecord(data), ...changes }));
  moveDurably(`${file}.new`, file);
}

export function backupFolder(data: string): string {
  return backupRecord(data).folder ?? path.join(data, 'backups');
}

/** What shows a register that was cut short or rewritten, head and all. */
export function backupWitness(data: string): Witness[] {
  const { last } = backupRecord(data);
  return last?.seq ? [{ ...last, source: 'the last backup' }] : [];
}

export function backupsIn(folder: string): Backups {
  try {
    const files = readdirSync(folder)
      .filter((name) => /^lineclear-.*\.sqlite$/.test(name))
      .map((name) => ({ name, file: path.join(folder, name) }))
      .map((each) => ({ ...each, stats: statSync(each.file) }))
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
      .map(({ name, file, stats }) => ({ name, file, bytes: stats.size }));
    return { folder, files };
  } catch {
    return { folder, files: [] };
  }
}
