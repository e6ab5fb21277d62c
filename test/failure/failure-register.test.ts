import { expect, test } from 'vitest';
import { durationInWords, failuresIn } from '../../main/failure/failure-register.ts';
import { inFiguresAndWords } from '../../main/failure/form-fields.ts';
import { parseDrill } from '../../main/practice/drill/parse.ts';
import { World } from '../../main/practice/drill/world.ts';
import { scratchFolder } from '../support/folders.ts';

test('a failure is listed on every day that it ran, with its duration', () => {
  const { setUp, make, statements } = parseDrill(`instrument daido
    X suspend "The galvanometer is dead"
    wait 50h
    X certify "SI Devi"
    X restore
    wait 48h
    X suspend "Another defect"
    wait 5m`);
  const world = new World(setUp, make, scratchFolder());
  for (const statement of statements) if (statement.kind === 'action') statement.act(world);
  const on = (day: string) => failuresIn(world.stations.X, { from: day, to: day });

  expect(on('2026-01-04')).toEqual([]);
  expect(on('2026-01-06')).toMatchObject([
    {
      failed: '2026-01-05 10:00',
      cause: 'The galvanometer is dead',
      messages: 'X/01/1, Y/01/1, X/01/2, Y/01/2',
      restored: '2026-01-07 12:00, on the certificate of SI Devi',
      duration: '2 d 2 h 0 min',
    },
  ]);
  expect(on('2026-01-08')).toEqual([]);
  expect(on('2026-01-09')).toMatchObject([
    { restored: 'Still suspended', duration: '5 min so far' },
  ]);
  world.close();
});

test('part of a minute counts as a whole one', () => {
  expect([0, 1, 3_600_001].map(durationInWords)).toEqual(['0 min', '1 min', '1 h 1 min']);
});

test.each([
  ['47', '47 (forty-seven)'],
  ['007', '007 (zero zero seven)'],
  ['0', '0 (zero)'],
  ['Loop', 'Loop'],
])('%s in figures and words', (figures, both) => {
  expect(inFiguresAndWords(figures)).toBe(both);
});
