import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Frame } from '../../main/link/frames.ts';
import { ShortCode } from '../../main/link/short-code.ts';
import { freePort } from '../support/ports.ts';
import { pair, TestConsole, twoConsoles, until } from './consoles.ts';
import { linkedStation, LOOPBACK } from './stations.ts';

const listeners = () => process.getActiveResourcesInfo().filter((each) => each === 'TCPServerWrap');

test('two consoles pair on one code, only when both confirm, and stay paired', async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  await expect.poll(listeners).toEqual([]);
  expect(a.alarms()).toContain('unpaired');
  await b.begin('aaa', 'waits', port);
  await a.begin('bbb', 'calls', port);
  await a.reaches('bbb', 'comparing');
  expect(a.link('bbb').code).toMatch(/^\d{6}$/);
  expect(b.link('aaa').code).toBe(a.link('bbb').code);
  expect(listeners()).toHaveLength(1);
  await a.confirm('bbb');
  expect([a.link('bbb').state, a.entries('link-paired')]).toEqual(['confirmed', []]);
  await b.confirm('aaa');
  await a.reaches('bbb', 'working');
  expect(a.alarms()).toEqual([]);
  expect(a.entries('link-paired')).toMatchObject([
    { section: 'bbb', text: expect.stringMatching(/^Paired with BBB/) },
  ]);

  const file = path.join(a.folder, 'link', 'bbb.json');
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
  const secret = JSON.parse(readFileSync(file, 'utf8')).credentials.key.split('\n')[2];
  for (const name of readdirSync(a.folder).filter((each) => each.startsWith('register'))) {
    expect(readFileSync(path.join(a.folder, name), 'latin1')).not.toContain(secret);
  }

  b.app.shut();
  await a.reaches('bbb', 'dead');
  b.app.open(b.folder);
  await a.reaches('bbb', 'working');
});

test('a man in the middle shows each end a different code, and nothing is pinned', async () => {
  const { a, b } = twoConsoles();
  const [near, far] = [await freePort(), await freePort()];
  await b.begin('aaa', 'waits', far);
  await a.begin('bbb', 'calls', near);
  // A whole console on each side of him, since a bare relay would break the commitment.
  const asB = new TestConsole(linkedStation('BBB', { AAA: {} }));
  const asA = new TestConsole(linkedStation('AAA', { BBB: {} }));
  await asB.begin('aaa', 'waits', near);
  await asA.begin('bbb', 'calls', far);
  await a.reaches('bbb', 'comparing');
  await b.reaches('aaa', 'comparing');
  const { code } = a.link('bbb');
  expect(code).not.toBe(b.link('aaa').code);
  await a.call('link.compare', { section: 'bbb', code, same: false });
  expect(a.link('bbb').state).toBe('unpaired');
  expect(a.entries('link-pairing-refused')).toMatchObject([{ ink: 'red' }]);
});

test('a caller that has seen the code gets no second try', async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  await b.begin('aaa', 'waits', port);
  await a.begin('bbb', 'calls', port);
  await a.reaches('bbb', 'comparing');
  const { code } = b.link('aaa');
  await a.call('link.stop-pairing', { section: 'bbb' });
  await b.reaches('aaa', 'unpaired');
  await expect.poll(listeners).toEqual([]);
  expect(await b.app.call('link.compare', { section: 'aaa', code, same: true })).toMatchObject({
    code: 'no-such-code',
  });
});

test('neither end can choose its nonce after seeing the other', () => {
  const prints = { waits: 'W', calls: 'C' };
  const sent: Frame[] = [];
  const greeting = { type: 'pair' } as Frame;
  const waiter = new ShortCode('waits', prints, (frame) => sent.push(frame));
  const caller = new ShortCode('calls', prints, (frame) => sent.push(frame));
  caller.take(greeting);
  expect(sent).toEqual([]);
  waiter.take(greeting);
  caller.take(sent[0]);
  expect([waiter.spent, caller.spent]).toEqual([false, true]);
  waiter.take(sent[1]);
  const chosen = { type: 'nonce', nonce: '0'.repeat(64) } as const;
  expect([caller.take(chosen), waiter.take(chosen), caller.take(sent[0])]).toEqual([
    false,
    false,
    false,
  ]);
  expect([caller.take(sent[2]), caller.code]).toEqual([true, waiter.code]);
});

test('different instruments are refused at both ends before any code is shown', async () => {
  const { a, b } = twoConsoles({ make: 'daido' });
  const port = await freePort();
  await b.begin('aaa', 'waits', port);
  await a.begin('bbb', 'calls', port);
  await a.refuses('bbb', /different instruments/);
  await b.refuses('aaa', /different instruments/);
  expect([a.link('bbb').code, b.link('aaa').code]).toEqual([null, null]);
});

test('a replaced PC is refused until its neighbour unpairs, even with Line Clear standing', async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  await pair(b, a, port);
  b.station.submit('aaa', { type: 'set', control: 'sm-key', position: 'in' });
  b.station.submit('aaa', { type: 'press', buttons: ['bell', 'tgt'] });
  await until(() => expect(b.station.state('aaa').end.position).toBe('tgt'));
  expect(await b.app.call('link.unpair', { section: 'aaa' })).toMatchObject({
    code: 'section-open',
  });
  a.app.shut();
  const fresh = new TestConsole(linkedStation('AAA', { BBB: {} }));
  await fresh.begin('bbb', 'calls', port);
  await fresh.refuses('bbb', /BBB is paired with another PC/);
  await b.refuses('aaa', /not the one that was paired as AAA/);
  await b.call('link.unpair', { section: 'aaa' });
  expect(readdirSync(path.join(b.folder, 'link'))).toEqual([]);
  await pair(b, fresh, port);
  fresh.station.submit('bbb', { type: 'set', control: 'sm-key', position: 'in' });
  expect(fresh.station.submit('bbb', { type: 'press', buttons: ['bell', 'tgt'] })).toMatchObject({
    code: 'far-not-closed',
  });
});

test('the address can change without pairing again, and a damaged file is named', async () => {
  const { a, b } = twoConsoles();
  await pair(b, a, await freePort());
  const at = { host: LOOPBACK, port: await freePort() };
  await a.call('link.change-address', { section: 'bbb', endpoint: { role: 'waits', ...at } });
  await b.call('link.change-address', { section: 'aaa', endpoint: { role: 'calls', ...at } });
  await a.reaches('bbb', 'working');
  expect(a.entries('link-moved')).toHaveLength(1);
  writeFileSync(path.join(a.folder, 'link', 'bbb.json'), '{"format":1,');
  a.app.open(a.folder);
  expect(a.link('bbb')).toMatchObject({ state: 'unpaired' });
  await a.refuses('bbb', /bbb.json cannot be read: pair the section again/);
});

test('a port in use is named, and taken once it is free', async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  await b.begin('ccc', 'waits', port);
  await b.begin('aaa', 'waits', port);
  await b.refuses('aaa', /already in use/);
  await b.call('link.stop-pairing', { section: 'ccc' });
  await a.begin('bbb', 'calls', port);
  await a.reaches('bbb', 'comparing');
});

test.each([
  [{ host: `${LOOPBACK}:7441` }, /with no port/],
  [{ host: '127.0.0' }, /An address is like/],
  [{ host: '' }, /An address is like/],
  [{ port: 80 }, /1024 to 65535/],
  [{ port: Number.NaN }, /1024 to 65535/],
])('%o is refused', async (changes, says) => {
  const endpoint = { role: 'waits', host: LOOPBACK, port: 7441, ...changes };
  const outcome = await twoConsoles().a.app.call('link.pair', { section: 'bbb', endpoint });
  expect(outcome).toMatchObject({ ok: false, says: expect.stringMatching(says) });
});
