import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { logFolder, openLog } from '../../main/pc/log.ts';
import { scratchFolder } from '../support/folders.ts';

test('the log keeps its newest lines in five files of about 1 MB', async () => {
  const data = scratchFolder();
  const log = openLog(data);
  for (let line = 1; line <= 1200; line += 1) log.write(`fault ${line}`, 'x'.repeat(20_000));
  await log.close();
  const files = readdirSync(logFolder(data)).map((name) => path.join(logFolder(data), name));
  expect(files).toHaveLength(5);
  expect(Math.max(...files.map((file) => statSync(file).size))).toBeLessThan(1.01 * 2 ** 20);
  expect(readFileSync(files[0], 'utf8')).toContain('fault 1200 ');
});
