/** What a paired console does with bad traffic on a real socket. */
import { once } from 'node:events';
import { connect as connectPlain, createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { connect } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { newCredentials } from '../../main/link/credentials.ts';
import { PairFile } from '../../main/link/pair-file.ts';
import { MOST_CALLS_A_SECOND } from '../../main/link/tls.ts';
import { freePort } from '../support/ports.ts';
import { pair, TestConsole, twoConsoles, until } from './consoles.ts';
import { linkedStation, LOOPBACK } from './stations.ts';

const HELLO = {
  type: 'hello',
  protocol: 1,
  from: 'AAA',
  to: 'BBB',
  make: 'podanur',
  direction: 'down',
  session: 'test',
  stamp: 0,
};
/** Keeps within the limit on calls. */
const pace = () => setTimeout(1000 / (MOST_CALLS_A_SECOND - 1));
const line = (frame: object) => `${JSON.stringify(frame)}\n`;

/** The last frame that comes back before the console hangs up. */
async function lastAnswer(port: number, credentials: object, text: string) {
  const socket = connect({ host: LOOPBACK, port, ...credentials, rejectUnauthorized: false });
  socket.write(text);
  let answer = '';
  socket.on('data', (chunk) => (answer += chunk));
  await once(socket, 'end');
  socket.destroy();
  return JSON.parse(answer.trim().split('\n').at(-1)!);
}

test('each bad caller gets a clear refusal, and the other section is not disturbed', async () => {
  const { a, b } = twoConsoles();
  const c = new TestConsole(linkedStation('CCC', { BBB: {} }));
  const port = await freePort();
  await pair(b, a, port);
  await pair(b, c, await freePort());
  const { credentials } = new PairFile(a.folder, 'bbb').read()!;
  const refused = async (check: string, as: object, text: string) => {
    await pace();
    expect(await lastAnswer(port, as, text)).toEqual({ type: 'refusal', check });
    expect(b.link('aaa').refusal?.check).toBe(check);
  };

  await refused('masquerade', await newCredentials('AAA'), line(HELLO));
  await refused('masquerade', {}, line(HELLO));
  await pace();
  connectPlain(port, LOOPBACK)
    .on('error', () => {})
    .end('GET / HTTP/1.1\r\n\r\n')
    .resume();
  await b.refuses('aaa', /not from a Lineclear console/);
  // None of those has cost the true neighbour its line.
  expect(b.entries('link').filter(({ section }) => section === 'aaa')).toHaveLength(1);

  a.app.shut();
  await refused('version', credentials, line({ type: 'hello', protocol: 2 }));
  await refused('instrument', credentials, line({ ...HELLO, make: 'ufsbi' }));
  await refused('oversized', credentials, 'x'.repeat(100_000));
  await refused('corruption', credentials, `${line(HELLO)}{]\n`);
  await refused('flood', credentials, line(HELLO).repeat(2000));
  const calls = Array.from({ length: 20 }, () =>
    connectPlain(port, LOOPBACK).on('error', () => {}),
  );
  await b.refuses('aaa', /many times a second/);
  for (const call of calls) call.destroy();

  expect(b.entries('link').filter(({ section }) => section === 'ccc')).toHaveLength(1);
  c.station.submit('bbb', { type: 'set', control: 'home', position: 'reversed' });
  await until(() => expect(b.station.state('ccc').end.far?.signalsNormal).toBe(false));
});

test("masquerade: a caller tells nothing to a PC that has taken its neighbour's address", async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  await pair(b, a, port);
  await b.call('link.unpair', { section: 'aaa' });
  await b.begin('aaa', 'waits', port);
  await a.refuses('bbb', /not the one that was paired as BBB/);
  expect(a.link('bbb').state).toBe('dead');
});

test('corruption: one bit changed on the cable kills the line, which then mends itself', async () => {
  const { a, b } = twoConsoles();
  const port = await freePort();
  let damage = false;
  const cable = createServer((near) => {
    const far = connectPlain(port, LOOPBACK);
    near.on('data', (bytes: Buffer) => {
      if (damage) bytes[bytes.length - 30] ^= 1;
      damage = false;
      far.write(bytes);
    });
    far.pipe(near);
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      one.on('error', () => {}).on('close', () => other.end());
    }
  }).listen(0, LOOPBACK);
  onTestFinished(() => void cable.close());
  await once(cable, 'listening');
  await pair(b, a, port, (cable.address() as AddressInfo).port);

  damage = true;
  const speech = { what: 'advice', topic: 'test', text: 'Damaged on the way' } as const;
  a.station.submit('bbb', { type: 'entry', entry: { type: 'say', speech } });
  await b.refuses('aaa', /What came was damaged/);
  await until(() => expect(a.link('bbb').losses).toHaveLength(1));
  expect([b.link('aaa').state, b.entries('telephone')]).toEqual(['working', []]);
  await a.call('link.note-losses', { section: 'bbb' });
  expect(a.link('bbb').losses).toEqual([]);
});
