/**
 * A bundle for whoever looks into a fault. It is made of named parts and never of the database or
 * the data folder, so no PIN, key or unused private number can find its way in.
 */
import { createWriteStream } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { App } from '../console/app.ts';
import { runtime, VERSION } from './about.ts';
import { logFolder } from './log.ts';

const LATEST_ENTRIES = 1000;

function reportOn({ desk, features }: App): object {
  const station = desk?.station;
  return {
    version: VERSION,
    runtime: runtime(),
    madeAt: new Date().toISOString(),
    upForS: Math.round(process.uptime()),
    memory: process.memoryUsage(),
    alarms: features.flatMap(({ alarms }) => alarms?.() ?? []),
    health: features.flatMap(({ health }) => health?.() ?? []),
    settings: station?.settings,
    instruments: station?.settings.sections.map(({ id }) => ({ id, ...station.state(id).end })),
    entries: station?.register
      .latest(LATEST_ENTRIES)
      .map(({ seq, atMs, section, kind, train, text }) => ({
        seq,
        atMs,
        section,
        kind,
        train,
        text,
      })),
  };
}

export async function writeDiagnostics(app: App, file: string): Promise<void> {
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from(JSON.stringify(reportOn(app), null, 2)), 'report.json');
  const logs = logFolder(app.folder);
  for (const name of await readdir(logs).catch(() => [])) {
    if (name.startsWith('lineclear.log'))
      zip.addBuffer(await readFile(path.join(logs, name)), `logs/${name}`);
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
}
