/** `lineclear register ...` */
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { dataFolder, lockFolder, practiceFolder } from '../console/data-folder.ts';
import { Refused } from '../station/refused.ts';
import { backupWitness } from './backup-record.ts';
import { backUp } from './backup.ts';
import { moveDurably, notWritten, partialOf } from './disk.ts';
import { exportRegister } from './export.ts';
import { isPractice, readFrom, stationIn } from './reading.ts';
import { REGISTER_FILE } from './register.ts';
import { finishRestore, prepareRestore } from './restore.ts';
import { hasHadRegister } from './set-aside.ts';
import { closingHash, verify } from './verify.ts';

interface Data {
  data?: string;
}

/** Only a person at a terminal wants it. */
function progress(done: number): void {
  if (process.stderr.isTTY) process.stderr.write(`${Math.floor(done * 100)}%\r`);
}

function practiceInstead(data: string): string {
  console.error(`No station is set up in ${data}, so this is its practice register.`);
  return practiceFolder(data);
}

function folderOf(options: Data): string {
  const data = dataFolder(options.data);
  return !hasHadRegister(data) && hasHadRegister(practiceFolder(data))
    ? practiceInstead(data)
    : data;
}

function checkDay(flag: string, day: string): void {
  if (z.iso.date().safeParse(day).success) return;
  throw new Refused('bad-date', `${flag} ${day} is not a date: write it as YYYY-MM-DD.`);
}

export function verifyCommand(options: Data & { closing?: string }): void {
  const printed = options.closing === undefined ? [] : [closingHash(options.closing)];
  const folder = folderOf(options);
  const { ok, says } = verify(
    path.join(folder, REGISTER_FILE),
    [...backupWitness(folder), ...printed],
    progress,
  );
  console.log(says);
  process.exitCode = ok ? 0 : 1;
}

export async function exportCommand(
  options: Data & { from: string; to: string; out: string },
): Promise<void> {
  const { from, to, out } = options;
  checkDay('--from', from);
  checkDay('--to', to);
  const file = path.join(folderOf(options), REGISTER_FILE);
  const partial = partialOf(out);
  try {
    const count = await exportRegister({ file, from, to, out: partial }, progress);
    moveDurably(partial, out);
    console.log(`Exported ${count} entries, from ${from} to ${to}, to ${out}`);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw notWritten(out, error);
  }
}

export async function backupCommand(options: Data & { out?: string }): Promise<void> {
  const { ok, says, file } = await backUp({ data: folderOf(options), out: options.out }, progress);
  console.log(
    `${says}\n${ok ? 'Backed up to' : 'The copy does not verify, and is kept as'} ${file}`,
  );
  process.exitCode = ok ? 0 : 1;
}

export async function restoreCommand(options: Data & { from: string }): Promise<void> {
  const backup = options.from;
  const top = dataFolder(options.data);
  const ofPractice = isPractice(await readFrom(backup, stationIn));
  const data = ofPractice && !hasHadRegister(top) ? practiceInstead(top) : top;
  const unlock = lockFolder(top);
  try {
    await prepareRestore({ data, backup, by: null }, progress);
    const aside = finishRestore(data);
    console.log(
      `Restored ${backup}. Each section is unknown until it is confirmed with the neighbour.`,
    );
    if (aside) console.log(`The register that it replaced is kept in ${aside}`);
  } finally {
    unlock();
  }
}
