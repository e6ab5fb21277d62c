/** Timetable files made for a test, and what the importer makes of them. */
import { createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { callsOn } from '../../main/timetable/days.ts';
import { checkSound } from '../../main/timetable/import.ts';
import { listed } from '../../main/timetable/listing.ts';
import { readTimetable } from '../../main/timetable/read/read.ts';
import type { ReadOptions } from '../../main/timetable/read/reading.ts';
import { scratchFolder } from '../support/folders.ts';

export const SAMPLE_FILE = path.join(import.meta.dirname, '../../docs/samples/timetable.csv');
export const SAMPLE = readFileSync(SAMPLE_FILE, 'utf8');
export const MONDAY = '2026-01-05';

export function fileOf(content: string | Buffer, name = 'times.csv') {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

export async function zipOf(files: Record<string, string | Buffer | undefined>) {
  const file = path.join(scratchFolder(), 'times.zip');
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) {
    if (content !== undefined) zip.addBuffer(Buffer.from(content), name);
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
  return file;
}

export function read(file: string, options: ReadOptions = {}) {
  return readTimetable({ path: file, name: path.basename(file), options });
}

export async function callsIn(file: string, day = MONDAY, options: ReadOptions = {}) {
  const reading = await read(file, options);
  checkSound(reading, path.basename(file));
  return callsOn(reading, day).map((call) => listed(call, reading.runnings));
}

/** Each as "07911 09:05 09:07". */
export async function timesIn(file: string, day = MONDAY, options: ReadOptions = {}) {
  const calls = await callsIn(file, day, options);
  return calls.map(({ train, arrival, departure }) => `${train} ${arrival} ${departure}`);
}
