import { expect, test, vi, onTestFinished } from 'vitest';
import { MOST_CALLS_A_SECOND } from '../../main/console/gate.ts';
import { startApp } from '../../main/console/start-up.ts';
import { CALLS } from '../../preload/contract/index.ts';
import { startWatchedApp } from '../support/app.ts';

const operate = (operation: object) => ({ section: 'a', operation });

test('every call of the contract has exactly one handler', () => {
  const { app } = startWatchedApp();
  const handled = app.features.flatMap(({ handlers }) => Object.keys(handlers));
  expect(handled.sort()).toEqual(Object.keys(CALLS).sort());
});

test.each([
  ['constructor', {}, 'no-such-call', 'no such command'],
  [7, {}, 'no-such-call', 'no such command'],
  ['section.operate', null, 'bad-input', 'expected object'],
  [
    'section.operate',
    operate({ type: 'track', event: 'enters' }),
    'bad-input',
    "Expected 'press' | 'release' | 'set'",
  ],
  [
    'section.operate',
    operate({ type: 'set', control: 'lss', position: 'in' }),
    'bad-input',
    'no position "in"',
  ],
  ['section.let-go', { section: 'z' }, 'no-such-section', 'no section "z"'],
  [
    'section.operate',
    operate({ type: 'press', buttons: ['bell'] }),
    'sm-key-out',
    'insert and turn it',
  ],
  ['file.begin', { name: 'big.csv', bytes: 2 ** 30 }, 'too-large', 'larger than 256 MB'],
])('%s with %j is refused as %s', async (name, input, code, says) => {
  const { app } = startWatchedApp();
  expect(await app.call(name, input)).toEqual({
    ok: false,
    code,
    says: expect.stringContaining(says),
  });
});

test('a flood of calls is refused, and only for that second', async () => {
  const { app } = startWatchedApp();
  const now = vi.spyOn(performance, 'now').mockReturnValue(1e7);
  onTestFinished(() => now.mockRestore());
  const ask = () => app.call('pc.about', {});
  const outcomes = await Promise.all(Array.from({ length: MOST_CALLS_A_SECOND + 3 }, ask));
  expect(outcomes.filter(({ ok }) => !ok)).toMatchObject(
    Array.from({ length: 3 }, () => ({ code: 'too-fast' })),
  );
  now.mockReturnValue(1e7 + 1000);
  expect(await ask()).toMatchObject({ ok: true });
});

test('a button that is down when the screen goes is let go', async () => {
  const { app, views, leave } = startWatchedApp();
  await app.call('section.operate', operate({ type: 'press', buttons: ['panel-lamp'] }));
  expect(views.sections[0].indications.down).toEqual(['panel-lamp']);
  leave();
  expect(app.need().station.state('a').end.down).toEqual([]);
});

test('a second console is kept out of the data folder until the first has gone', () => {
  const { app } = startWatchedApp();
  expect(() => startApp({ folder: app.folder })).toThrow('Another Lineclear is already using');
  app.close();
  expect(startWatchedApp(app.folder).views.station?.settings.code).toBe('MDYP');
});

test('a file is taken only once it is whole, and never grows past its stated size', async () => {
  const { files } = startWatchedApp().app;
  const id = files.hold('../../times.csv', 4);
  await files.append(id, Buffer.from('ab'));
  expect(() => files.take(id)).toThrow('choose it again');
  await expect(files.append(id, Buffer.from('cde'))).rejects.toThrow('changed while');
  await files.append(id, Buffer.from('cd'));
  expect(files.take(id).path).toMatch(new RegExp(`lineclear-files-\\w+.${id}\\.csv$`));
});
