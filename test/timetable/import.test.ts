import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installed } from '../../main/installation.ts';
import { routed } from '../../main/timetable/routes.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { setUpFolder, testSettings } from '../support/stations.ts';
import { FEED } from './feed.ts';
import { fileOf, MONDAY, read, SAMPLE, SAMPLE_FILE, zipOf } from './files.ts';
import { NO_ROUTING, stationAt } from './station.ts';

function lineclear(...words: string[]) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      [installed('main/cli/main.ts'), 'timetable', ...words],
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test('a failed import changes nothing, and a good one is entered in the register', async () => {
  const s = stationAt('09:00');
  await s.call('timetable.sample', {});
  const before = s.desk.station.register.head().seq;
  const asked = { options: {}, routing: NO_ROUTING };
  const bad = await s.bring(fileOf(SAMPLE.replace('09:07', '09:77')));
  await expect(s.call('timetable.import', { upload: bad, ...asked })).rejects.toThrow('Line 4');
  expect(s.views.timetable).toMatchObject({ source: 'Sample timetable', calls: 28 });
  expect(s.desk.station.register.head().seq).toBe(before);

  await s.call('timetable.import', { upload: await s.bring(SAMPLE_FILE), ...asked });
  expect(s.views.lines.at(-1)!.text).toBe('Timetable brought into use: times.csv, 7 calls');
  expect(s.due('07911')).toMatchObject({ from: 'PSCT', to: 'PRVG', departure: '09:10' });
  await s.call('timetable.remove', {});
  expect(s.views).toMatchObject({ timetable: null, due: [] });
});

test('a real station gets a section only from a name, a choice, or the far side of one', async () => {
  const settings = testSettings({ sections: [{}, {}] });
  const sections = async (table: string, routing = {}) =>
    routed((await read(fileOf(table))).calls, settings, { ...NO_ROUTING, ...routing }, true).map(
      ({ from, to }) => `${from?.section} ${to?.section}`,
    );
  const table = 'Train,From,Dep,To\n1,Westpur,9:00,X\n2,X,9:30,Y\n3,P,9:40,Q';
  expect(await sections(table)).toEqual(['a b', 'b a', 'null null']);
  expect((await sections(table, { places: [{ place: 'Q', section: 'a' }] }))[2]).toBe('b a');
  expect(await sections('Train,Dep,Up/Dn\n1,9:00,UP\n2,9:30,Dn')).toEqual(['b a', 'a b']);
  const calls = [{ call: 1, side: 'to', section: 'b' }];
  expect(await sections('Train,Dep\n1,9:00\n2,9:30', { calls })).toEqual(['null null', 'a b']);
});

test("the command prints a day's calls as JSON, or the bad row and nothing else", async () => {
  const flags = ['--station', 'MDYP', '--date', MONDAY, '--json'];
  const good = await lineclear(await zipOf(FEED), ...flags);
  expect(JSON.parse(good.stdout)).toMatchObject([
    { train: '07002', arrival: '23:55', departure: '00:05' },
    { train: '12901', arrival: '09:10', departure: '09:10' },
  ]);
  expect(await lineclear(fileOf('Train,Dep\n1,x'), ...flags)).toEqual({
    status: 2,
    stdout: '',
    stderr: 'lineclear: times.csv: Line 2: departure "x" is not a time: write it as HH:MM.\n',
  });
  expect((await lineclear(SAMPLE_FILE, '--date', '2026-02-30')).stderr).toMatch('a real day');
});

test('the command stores a timetable for a station whose console is closed', async () => {
  const empty = scratchFolder();
  expect((await lineclear(SAMPLE_FILE, '--store', '--data', empty)).stderr).toMatch('No station');
  expect(readdirSync(empty)).toEqual([]);

  const data = await setUpFolder(scratchFolder(), { sections: [{}, {}] });
  const store = () => lineclear(SAMPLE_FILE, '--store', '--data', data, '--section', 'psct=EPR');
  expect((await store()).stdout).toMatch(
    /Stored 7 calls.*PRVG: by WPR \(guessed\).*PSCT: by EPR \(chosen\)/s,
  );
  expect(startWatchedApp(data, false).views.timetable).toMatchObject({ source: 'timetable.csv' });
  expect((await store()).stderr).toMatch('Another Lineclear is already using');
});
