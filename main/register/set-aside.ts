/** A register is never overwritten. One that is unreadable or replaced is moved, with its log. */
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import path from 'node:path';
import { RECORD_FILE } from './backup-record.ts';
import { withLogs } from './disk.ts';
import { REGISTER_FILE } from './register.ts';

export const asideFolder = (data: string): string => path.join(data, 'set-aside');

/** Returns where it went, or null if there was nothing to move. */
export function setAside(data: string): string | null {
  const files = withLogs(path.join(data, REGISTER_FILE)).filter((file) => existsSync(file));
  if (files.length === 0) return null;
  mkdirSync(asideFolder(data), { recursive: true });
  const when = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  const folder = mkdtempSync(path.join(asideFolder(data), `${when}Z-`));
  // The register goes first, so that a crash can never leave it in use without its log.
  for (const file of files.reverse()) renameSync(file, path.join(folder, path.basename(file)));
  return folder;
}

/** Whether a register is here, or ever was. Such a folder is never taken for a first run. */
export function hasHadRegister(data: string): boolean {
  const signs = [REGISTER_FILE, `${REGISTER_FILE}-wal`, RECORD_FILE].map((name) =>
    path.join(data, name),
  );
  return [...signs, asideFolder(data)].some((sign) => existsSync(sign));
}
