import { expect, test } from 'vitest';
import { openDesk } from '../failure/desk.ts';

test('no tail lamp: the station ahead is warned, and four beats wait for its report', async () => {
  const desk = await openDesk({}, {});
  await desk.enter({
    type: 'hear',
    words: { what: 'ask', train: { number: '17226', description: 'passenger' } },
  });
  await desk.follow({}, /tail lamp/);
  await desk.begin('seen-without-tail-lamp');
  expect(await desk.step({ ahead: 'Eastpur' })).toMatchObject({ ok: true });

  expect(desk.view(1).checklist).toMatchObject({ procedure: 'no-tail-lamp' });
  expect(desk.view().checklist?.current.warning).toContain('Withhold Train out of block section');
});
