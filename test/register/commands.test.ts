import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { readDrill, runDrill } from '../../main/practice/drill/run.ts';
import { backupCommand, exportCommand, restoreCommand } from '../../main/register/commands.ts';
import { startWatchedApp } from '../support/app.ts';
import { scratchFolder } from '../support/folders.ts';
import { tamper } from './support.ts';

const ALWAYS = { from: '2000-01-01', to: '2099-12-31' };

function register(...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [
    'main/cli/main.ts',
    'register',
    ...words,
  ]);
  return { status, said: `${stdout.toString()}${stderr.toString()}` };
}

function drilled() {
  const folder = scratchFolder();
  expect(runDrill(readDrill('test/drills/push-button-despatch.drill'), folder)).toBeNull();
  return { folder, data: path.join(folder, 'X') };
}

test("a drill's register is backed up, found changed, restored and exported", () => {
  const { folder, data } = drilled();
  const [backup, csv] = [path.join(folder, 'x.sqlite'), path.join(folder, 'x.csv')];
  expect(register('backup', '--data', data, '--out', backup).status).toBe(0);
  tamper(path.join(data, 'register.sqlite'), "UPDATE entries SET train = '1' WHERE seq = 12");
  expect(register('verify', '--data', data)).toMatchObject({
    status: 1,
    said: expect.stringMatching(/^Entry 12 /),
  });
  expect(register('restore', '--data', data, '--from', backup).status).toBe(0);
  expect(
    register('export', '--data', data, '--from', ALWAYS.from, '--to', ALWAYS.to, '--out', csv)
      .status,
  ).toBe(0);
  expect(readFileSync(csv, 'utf8')).toMatch(/10:06,.*,17225,,train-entered,[^]*,restored,/);
});

test('a folder that holds only practice is taken for that, and one that holds nothing is refused', () => {
  const { folder, data } = drilled();
  expect(register('verify', '--data', folder)).toMatchObject({
    status: 2,
    said: expect.stringContaining('no register'),
  });
  cpSync(data, path.join(folder, 'practice'), { recursive: true });
  expect(register('verify', '--data', folder)).toMatchObject({
    status: 0,
    said: expect.stringContaining('its practice register'),
  });
});

test.each([
  [{ from: '10/03/2025' }, 'write it as YYYY-MM-DD'],
  [{ to: '2025-02-30' }, 'is not a date'],
  [{ to: '1999-01-01' }, 'before it begins'],
  [{ out: 'old.pdf' }, 'must end in .csv, .xlsx or .html'],
  [{ out: 'no/old.csv' }, 'no such folder'],
])('an export with %o is refused, and any old file kept', async (changes, says) => {
  const { data } = drilled();
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'old.csv'), 'old');
  const { out, ...days } = { ...ALWAYS, out: 'old.csv', ...changes };
  await expect(exportCommand({ data, ...days, out: path.join(folder, out) })).rejects.toThrow(says);
  expect([readdirSync(folder), readFileSync(path.join(folder, 'old.csv'), 'utf8')]).toEqual([
    ['old.csv'],
    'old',
  ]);
});

test('a console that is running is backed up, and never restored over', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const { folder, data } = drilled();
  startWatchedApp(data);
  const out = path.join(folder, 'x.sqlite');
  await backupCommand({ data, out });
  await expect(restoreCommand({ data, from: out })).rejects.toThrow('already using');
});
