import { expect, test } from 'vitest';
import { BREACHES } from '../../main/block/breaches.ts';
import { GUARDS } from '../../main/block/guards.ts';
import { LOCKS } from '../../main/block/locks.ts';

test('every lock says why, and what to do, in one sentence of its own', () => {
  const sentences = Object.values(LOCKS).map(({ says }) => says);
  expect(sentences.filter((says) => !/^[A-Z][^.]{15,110}\.$/.test(says))).toEqual([]);
  expect(new Set(sentences).size).toBe(sentences.length);
});

test('every lock is in the locking table, and no operation has one twice', () => {
  const table = Object.values(GUARDS);
  expect([...new Set(table.flat())].sort()).toEqual(Object.keys(LOCKS).sort());
  expect(table.filter((codes) => new Set(codes).size < codes.length)).toEqual([]);
});

test('every breach names its paragraph', () => {
  expect(Object.values(BREACHES).filter(({ para }) => !/^(BWM|G\.R\.) /.test(para))).toEqual([]);
});
