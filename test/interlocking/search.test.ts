import { expect, test } from 'vitest';
import { readDrill, runDrill } from '../../main/practice/drill/run.ts';
import { DRILLS, without, type Entry } from './locks-out.ts';
import { scope } from './scopes.ts';
import { search } from './search.ts';
import { inWords } from './trace.ts';
import { Model } from './world.ts';
import { GUARDS } from '../../main/block/guards.ts';

test.each(DRILLS)('%s', (file) => {
  expect(runDrill(readDrill(file))).toBeNull();
});

test.each([
  ['lss-off', 'line-clear-used', 'a green Last Stop Signal with a train in the section'],
  ['lss-off', 'cancelling', 'a green Last Stop Signal with a cancellation running'],
  ['close', 'link-down', 'a green Last Stop Signal without Line Clear at both ends'],
] as const)('without its lock, %s with %s is found', (operation, code, says) => {
  const entry: Entry = { operation, code };
  const { violation } = without(entry, () => search(new Model(scope('kyosan', 2, 0))));
  expect(violation?.says).toBe(says);
});

test('a violation is told step by step, with what each end shows', () => {
  const entry: Entry = { operation: 'lss-off', code: 'no-line-clear' };
  const { violation } = without(entry, () => search(new Model(scope('daido', 2, 0))));
  expect(inWords(violation!).replace(/ +/g, ' ').split('\n')).toEqual([
    'Violation: a green Last Stop Signal without Line Clear at both ends',
    ' 1. X connects X: Line Closed Y: Line Closed, no link',
    ' 2. X sets lss reversed X: Line Closed, LSS green Y: Line Closed, no link',
  ]);
});

test('a lock too many is found as a state with no way back', () => {
  GUARDS.restore.push('suspended');
  const { violation } = search(new Model(scope('daido', 1, 0)));
  GUARDS.restore.pop();
  expect(violation?.says).toBe('no way to Line Closed, even by suspending and restoring');
});

test('a link that takes frames in any order is found to be unsafe', () => {
  const { violation } = search(new Model(scope('kyosan', 2, 2), () => null), 50_000);
  expect(violation?.says).toMatch(/green Last Stop Signal|both ends/);
});
