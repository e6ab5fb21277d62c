import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import yauzl from 'yauzl';
import { logFolder } from '../../main/pc/log.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { signIn } from '../support/signing.ts';
import { setUpFolder, SM } from '../support/stations.ts';

async function unzip(file: string) {
  const zip = await promisify(yauzl.open)(file, { autoClose: false });
  const entries = [];
  await new Promise((resolve) =>
    zip.on('entry', (entry) => entries.push(entry)).on('end', resolve),
  );
  const read = promisify(zip.openReadStream.bind(zip));
  const files = await Promise.all(
    entries.map(async (entry) => [entry.fileName, await text(await read(entry))]),
  );
  zip.close();
  return Object.fromEntries(files);
}

test('the diagnostics hold the log and the state, and nothing that is kept secret', async () => {
  const data = await setUpFolder(scratchFolder());
  for (const [folder, name, holds] of [
    [logFolder(data), 'lineclear.log', 'a fault'],
    [path.join(data, 'link'), 'a.json', 'PRIVATE KEY'],
  ]) {
    mkdirSync(folder);
    writeFileSync(path.join(folder, name), holds);
  }
  const { app } = startWatchedApp(data, false);
  expect(await app.call('pc.diagnostics', {})).toMatchObject({ ok: false });
  await signIn(app, SM);
  const { station } = app.need();
  const train = { number: '17225', description: 'goods' } as const;
  station.submit('a', { type: 'entry', entry: { type: 'hear', words: { what: 'ask', train } } });
  station.submit('a', { type: 'entry', entry: { type: 'say', speech: { what: 'grant' } } });
  // Two digits turn up anywhere, so every kept document gets a mark that does not.
  station.register.db.exec(
    `UPDATE documents SET value = json_set(value, '$.mark', 'SECRET') WHERE name <> 'settings'`,
  );
  const marked = station.register
    .sql(`SELECT name FROM documents WHERE value LIKE '%SECRET%'`)
    .pluck()
    .all();
  expect(marked).toEqual(expect.arrayContaining(['staff', expect.stringContaining('pn-sheet')]));

  const { value } = await app.call('pc.diagnostics', {});
  const files = await unzip(app.resource(value.download).body.file);
  expect(Object.keys(files)).toEqual(['report.json', 'logs/lineclear.log']);
  expect(Object.keys(JSON.parse(files['report.json']))).toEqual([
    'version',
    'runtime',
    'madeAt',
    'upForS',
    'memory',
    'alarms',
    'health',
    'settings',
    'instruments',
    'entries',
  ]);
  expect(files['report.json']).toContain('Enquiry received for 17225');
  expect(files['report.json']).not.toMatch(/SECRET|PRIVATE KEY|salt|hash|"1357"/);
});
