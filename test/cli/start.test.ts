import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/folders.ts';

const lineclear = (...words: string[]) =>
  spawnSync(process.execPath, ['main/cli/main.ts', ...words], { encoding: 'utf8' });

test.runIf(process.platform === 'linux').each([
  ['There is no display', () => ({ DISPLAY: '', WAYLAND_DISPLAY: '' })],
  [
    "Electron's runtime could not be had",
    (empty: string) => ({ DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: empty }),
  ],
])('%s: it says so, and serves the console', async (why, surroundings) => {
  const data = scratchFolder();
  const env = { ...process.env, ...surroundings(data) };
  const child = spawn(process.execPath, ['main/cli/main.ts', '--practice', '--data', data], {
    env,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  expect((await lines.next()).value).toBe(
    `${why}, so the console is served to a browser on this PC instead.`,
  );
  const address = (await lines.next()).value.replace('Lineclear is at ', '');
  expect(await (await fetch(address)).text()).toContain('<title>Lineclear</title>');
  expect(existsSync(path.join(data, 'practice/register.sqlite'))).toBe(true);

  expect(lineclear('--browser', '--data', data)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already using'),
  });
  child.kill();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('a data folder that cannot be used is named', () => {
  const file = path.join(scratchFolder(), 'file');
  writeFileSync(file, '');
  expect(lineclear('--browser', '--data', file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${file} cannot be used for data`),
  });
});

test('help lists the commands, and an unknown word is refused', () => {
  expect(lineclear('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--browser[^]*drill/),
  });
  expect(lineclear('dril')).toMatchObject({ status: 2, stderr: expect.stringContaining('dril') });
  expect(lineclear('--dta')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--data'),
  });
});
