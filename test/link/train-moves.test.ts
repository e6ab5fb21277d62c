import { expect, test } from 'vitest';
import { freePort } from '../support/ports.ts';
import { pair, twoConsoles } from './consoles.ts';

test('a train can be moved only as it could move, so a double click invents none', async () => {
  const { a, b } = twoConsoles();
  await pair(b, a, await freePort());
  const moves = () => [a.link('bbb').trainMoves, b.link('aaa').trainMoves];
  const enter = () => a.app.call('link.move-train', { section: 'bbb', move: 'enters' });
  expect(moves()).toEqual([[], []]);
  a.station.submit('bbb', { type: 'set', control: 'sm-key', position: 'in' });
  a.station.submit('bbb', { type: 'press', buttons: ['bell', 'tgt'] });
  await expect.poll(moves, { timeout: 30_000 }).toEqual([['enters'], []]);
  expect([await enter(), await enter()]).toMatchObject([{ ok: true }, { code: 'no-such-train' }]);
  await expect.poll(moves, { timeout: 30_000 }).toEqual([[], ['stops', 'complete']]);
  await b.call('link.move-train', { section: 'aaa', move: 'complete' });
  expect(moves()).toEqual([[], []]);
});
