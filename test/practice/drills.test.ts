import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDrill } from '../../main/practice/drill/parse.ts';
import { runDrill } from '../../main/practice/drill/run.ts';

const mirrored = (source: string) =>
  source.replace(/\b[XY]\b/g, (name) => (name === 'X' ? 'Y' : 'X'));

test.each(globSync('test/drills/**/*.drill').sort())('%s, in both directions', (file) => {
  const source = readFileSync(file, 'utf8');
  expect(runDrill(parseDrill(source))).toBeNull();
  expect(runDrill(parseDrill(mirrored(source)))).toBeNull();
});
