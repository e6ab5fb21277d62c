/** A file of each released format must open for ever. A fixture is never made again. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { FORMAT_VERSION } from '../../main/register/migrations.ts';
import { closingHash, verify } from '../../main/register/verify.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { INSPECTOR, RELIEF } from '../support/stations.ts';
import { at, DAY } from './support.ts';

const CLOSING_HASH = '92:3da92081586778c6cc27001dab130281de75126e930b93085b4f437fa7bd2c2d';

function unpack(format: number) {
  const folder = scratchFolder();
  const file = path.join(folder, 'register.sqlite');
  writeFileSync(file, gunzipSync(readFileSync(`test/register/formats/${format}.sqlite.gz`)));
  return { folder, file };
}

function schemaOf(db: Database.Database) {
  return db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();
}

test('the schema does not change without a new format and its fixture', () => {
  const released = new Database(unpack(FORMAT_VERSION).file);
  expect(schemaOf(startWatchedApp().app.need().station.register.db)).toEqual(schemaOf(released));
  released.close();
});

test('the hash is as the manual says', () => {
  const db = new Database(unpack(1).file);
  const columns = 'seq, section, atMs, day, kind, row, train, pn, ink, by, text, detail';
  const arrays = db
    .prepare<[], string>(`SELECT json_array(${columns}) FROM entries ORDER BY seq`)
    .pluck()
    .all();
  db.close();
  const last = arrays.reduce(
    (hash, array) => createHash('sha256').update(hash).update(array).digest(),
    Buffer.alloc(32),
  );
  expect(`${arrays.length}:${last.toString('hex')}`).toBe(CLOSING_HASH);
});

test('format 1 opens whole, with a train in the section, and is written on', async () => {
  const faults = vi.spyOn(console, 'error');
  const { folder, file } = unpack(1);
  const { app, views } = startWatchedApp(folder);
  const ask = async (name: string, input: object) => {
    const outcome = await app.call(name, input);
    if (!outcome.ok) throw new Error(outcome.says);
    return outcome.value as any;
  };
  expect(views).toMatchObject({
    registerFault: null,
    unknownSections: [],
    station: {
      onDuty: RELIEF.name,
      settings: { code: 'MPR', sections: [{ make: 'podanur' }, { make: 'daido' }] },
    },
  });
  expect(app.need().station.state('a')).toMatchObject({
    end: { position: 'tgt', train: 'entered' },
    ledger: { passage: { train: { number: '17227' } } },
  });
  await signIn(app, INSPECTOR);

  const page: any[] = await ask('register.day', { section: 'a', day: DAY, everyEntry: false });
  const rows = page.filter(({ type }) => type === 'train');
  expect(rows.map(({ train }) => train[0].text)).toEqual(['17225', '07002', 'LE 4', '17227']);
  expect(rows[0].cells.pn.versions).toMatchObject([{ struck: true }, { text: '007' }]);
  expect(rows[2].cells.moved).toMatchObject({
    versions: [{ text: '08:25' }],
    note: 'entered 09:40',
  });
  expect(page.flatMap(({ signatures = [] }) => signatures)).toContain('Handed over by K. Rao');
  expect(JSON.stringify(await ask('pn.sheet', { serial: 1 }))).toContain('07002');
  expect(JSON.stringify(await ask('timetable.calls', { find: '' }))).toMatch(/"\d{5}"/);
  expect(JSON.stringify(await ask('replay.at', { atMs: at('09:05:00') }))).toContain(
    '17225 is in the section',
  );

  await ask('register.remark', { section: 'a', text: 'Still in use', red: false });
  expect(verify(file, [closingHash(CLOSING_HASH)]).ok).toBe(true);
  expect(faults).not.toHaveBeenCalled();
});
