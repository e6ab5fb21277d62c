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

// Not in a file, since a fault's neighbour is always Y.
test('Line Clear whose private number was miscopied can still be cancelled on paper', () => {
  const source = `instrument podanur
    fault miscopied
    X begin despatch 40123 goods
    work until X line-clear-obtained
    X suspend "Another defect"
    X cross-check
    X begin cancel
    work
    expect Y register cancelled`;
  expect(runDrill(parseDrill(source))).toBeNull();
});
