import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { LARGEST_CALL_BYTES, serve } from '../../main/browser/serve.ts';
import { startWatchedApp } from '../support/app.ts';

const KEY_IN = JSON.stringify({
  name: 'section.operate',
  input: { section: 'a', operation: { type: 'set', control: 'sm-key', position: 'in' } },
});

async function served() {
  const { app, views } = startWatchedApp();
  const server = await serve(app);
  onTestFinished(server.close);
  const url = new URL(server.url);
  const ask = async ({
    path = `${url.pathname}call`,
    body = KEY_IN,
    method = 'POST',
    headers = {},
  }) => {
    const all = Object.entries({ origin: url.origin, ...headers }).filter(([, value]) => value);
    const asked = request(url, { path, method, headers: Object.fromEntries(all), agent: false });
    const [response] = await once(asked.end(method === 'POST' ? body : undefined), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { url, ask, key: () => views.sections[0].indications.controls['sm-key'] };
}

test('it listens on loopback, with a fresh token at each launch', async () => {
  const [first, second] = [await served(), await served()];
  expect(first.url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
  expect(first.url.pathname).not.toBe(second.url.pathname);
});

test("the console's own page can work the instrument", async () => {
  const { ask, key } = await served();
  const { status, headers } = await ask({});
  expect([status, key()]).toEqual([200, 'in']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
});

test.each([
  ['no token', { path: '/call' }, 403],
  ['a wrong token', { path: `/${'0'.repeat(32)}/call` }, 403],
  ['another Host', { headers: { host: 'station.example' } }, 403],
  ['another Origin', { headers: { origin: 'http://station.example' } }, 403],
  ['no Origin', { headers: { origin: '' } }, 403],
  ['a body that is not JSON', { body: '{' }, 400],
  ['too large a body', { headers: { 'content-length': LARGEST_CALL_BYTES + 1 } }, 413],
])('a call with %s does nothing', async (_, change, status) => {
  const { ask, key } = await served();
  expect([(await ask(change)).status, key()]).toEqual([status, 'out']);
});

test.each(['../../package.json', '..%2Fmain%2Fcli.cjs', '../../renderer/index.html'])(
  '%s is not served',
  async (file) => {
    const { ask, url } = await served();
    expect((await ask({ method: 'GET', path: url.pathname + file })).status).toBe(404);
  },
);
