import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDrill, runDrill } from '../../main/practice/drill/run.ts';

test.each(globSync('test/drills/**/*.drill').sort())('%s', (file) => {
  expect(runDrill(readDrill(file))).toBeNull();
});
