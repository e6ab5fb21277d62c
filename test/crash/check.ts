/** Kills a working station with SIGKILL at seeded moments, and checks what it left each time. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { MAKES } from '../../main/block/controls.ts';
import { readFrom } from '../../main/register/reading.ts';
import { REGISTER_FILE } from '../../main/register/register.ts';
import { verify, type Witness } from '../../main/register/verify.ts';
import { accountsOf } from './agreement.ts';

/** Each register is killed this many times running, so that it also restarts from every kill. */
const KILLS_A_REGISTER = 5;
const FOLDERS = { home: '.', far: 'neighbours/a' };

const { values } = parseArgs({
  options: { moments: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } },
});
const [wanted, seed] = [Number(values.moments), Number(values.seed)];
assert(
  Number.isInteger(wanted) && wanted > 0 && Number.isInteger(seed),
  '--moments and --seed are whole numbers',
);

const scratch = mkdtempSync(path.join(tmpdir(), 'lineclear-crash-'));

const moment = fc.record({
  // The first two are exact. The last falls wherever the process has got to, even inside SQLite.
  when: fc.constantFrom('before-commit', 'after-commit', 'from-outside'),
  count: fc.integer({ min: 1, max: 150 }),
});
type Moment = typeof moment extends fc.Arbitrary<infer Value> ? Value : never;
type Shown = Record<string, Witness[]>;

/** Returns whether it died by the signal. */
async function kill(folder: string, make: string, { when, count }: Moment, shown: Shown) {
  const victim = path.join(import.meta.dirname, 'victim.ts');
  const child = spawn(process.execPath, [victim, folder, make, when, String(count)], {
    env: { ...process.env, NODE_COMPILE_CACHE: path.join(scratch, 'compiled') },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let lines = 0;
  for await (const line of createInterface(child.stdout)) {
    const [station, seq, hash] = line.split(' ');
    (shown[station!] ??= []).push({ seq: Number(seq), hash: hash!, source: 'what was shown' });
    if ((lines += 1) === count && when === 'from-outside') child.kill('SIGKILL');
  }
  const [code, signal] = await exited;
  assert(signal === 'SIGKILL' || code === 0, `the station stopped with ${signal ?? code}`);
  return signal === 'SIGKILL';
}

async function check(folder: string, shown: Shown) {
  for (const [station, within] of Object.entries(FOLDERS)) {
    const file = path.join(folder, within, REGISTER_FILE);
    const { ok, says } = verify(file, shown[station]);
    assert(ok, `${station}: ${says}`);
    const { saved, told } = await readFrom(file, accountsOf);
    assert.deepEqual(saved, told, `${station}: the state disagrees with the register`);
  }
}

const moments = fc.sample(moment, { seed, numRuns: 4 * wanted, unbiased: true });
const startedMs = performance.now();
const tally = { kills: 0, shown: 0, registers: 0, stuck: 0 };
while (tally.kills < wanted) {
  const folder = path.join(scratch, String(tally.registers));
  const make = MAKES[tally.registers++ % MAKES.length]!;
  const shown: Shown = {};
  for (let run = 0; run < KILLS_A_REGISTER && tally.kills < wanted; run += 1) {
    const next = moments.shift();
    assert(next, 'the stations hardly ever work long enough to be killed');
    try {
      const killed = await kill(folder, make, next, shown);
      await check(folder, shown);
      tally[killed ? 'kills' : 'stuck'] += 1;
      if (!killed) break;
    } catch (error) {
      console.error(
        `FAIL seed ${seed}, kill ${tally.kills + 1}: ${make} ${JSON.stringify(next)}, in ${folder}`,
      );
      throw error;
    }
  }
  tally.shown += Object.values(shown).flat().length;
  rmSync(folder, { recursive: true });
}
rmSync(scratch, { recursive: true });
const seconds = Math.round((performance.now() - startedMs) / 1000);
console.log(
  `${tally.kills} kills, seed ${seed}, ${seconds} s: none of ${tally.shown} acknowledged steps was lost, ` +
    `and every state agreed with its register. ${tally.stuck} restarts needed a person to go on.`,
);
