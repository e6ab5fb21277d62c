/** From an input at one console to the lamp's view at the other, on disk at both. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newCredentials } from '../../main/link/credentials.ts';
import { freePort } from '../support/ports.ts';
import { median, quantile } from './figure.ts';

const WARM_UP = 100;
const SAMPLES = 1000;

export default async function* bench(folder: string) {
  const shared = {
    ports: [await freePort(), await freePort()],
    credentials: await newCredentials('AAA'),
  };
  const [near, far] = ['calls', 'waits'].map((role) =>
    fork(path.join(import.meta.dirname, 'link-end.ts'), [
      JSON.stringify({ ...shared, role, folder: path.join(folder, role) }),
    ]),
  );
  const fromBoth = () =>
    Promise.all(
      [near, far].map(
        async (end) => (await once(end, 'message', { signal: AbortSignal.timeout(30_000) }))[0],
      ),
    );
  const samples = { bare: [], console: [] };
  try {
    await fromBoth();
    for (let turn = -WARM_UP; turn < SAMPLES; turn += 1) {
      for (const what of ['bare', 'console']) {
        await sleep(3);
        near.send(what);
        const [sentMs, shownMs] = await fromBoth();
        if (turn >= 0) samples[what].push(shownMs - sentMs);
      }
    }
  } finally {
    near.kill();
    far.kill();
  }
  const name = "Input to the far station's lamp";
  yield {
    name: `${name}, median`,
    unit: 'ms',
    value: median(samples.console),
    floor: median(samples.bare),
    goal: 2,
  };
  yield { name: `${name}, p99`, unit: 'ms', value: quantile(samples.console, 0.99), goal: 10 };
}
