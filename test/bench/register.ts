/** A register of 3,000,000 entries against one of 300,000, and long work against a bare scan. */
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { startApp } from '../../main/console/start-up.ts';
import { runJob } from '../../main/jobs/run-job.ts';
import { dayPage } from '../../main/register/day-page.ts';
import type { RegisterEntry } from '../../main/register/entry.ts';
import { Register, REGISTER_FILE } from '../../main/register/register.ts';
import { search } from '../../main/register/search.ts';
import { dayAfter, USUAL_ZONE as zone } from '../../main/register/time.ts';
import { busyStation, DAY_MS, FIRST_DAY, TRAINS_A_DAY } from './busy-station.ts';
import { median, timed } from './figure.ts';

const SIZES = [300_000, 3_000_000];
const ROUNDS = 21;

/** Works one real day, and writes it again for each later day. */
async function grow(data: string, size: number) {
  const { station, runDay, close } = busyStation(data);
  await runDay();
  const oneDay = station.register
    .sql<RegisterEntry>('SELECT * FROM entries WHERE row IS NOT NULL')
    .all();
  close();
  const folder = path.join(data, 'practice');
  const register = new Register(folder);
  register.db.pragma('synchronous = OFF');
  let day = FIRST_DAY;
  for (let days = 1; register.head().seq < size; days += 1) {
    day = dayAfter(day);
    const drafts = oneDay.map((entry) => ({
      ...entry,
      day,
      atMs: entry.atMs + days * DAY_MS,
      row: entry.row + days * TRAINS_A_DAY,
    }));
    register.transaction(() => register.append(drafts));
  }
  register.close();
  return { data, day, file: path.join(folder, REGISTER_FILE) };
}

type Grown = Awaited<ReturnType<typeof grow>>;

/** One timing would not do: a garbage collection can fall in the same place in every round. */
async function medianOf(turns: number, work: (turn: number) => unknown) {
  const times = [];
  for (let turn = 0; turn < turns; turn += 1) times.push(await timed(() => work(turn)));
  return median(times);
}

async function everyday({ data, day }: Grown) {
  const startMs = performance.now();
  const app = startApp({ folder: data });
  app.subscribe(() => {});
  const start = performance.now() - startMs;
  const { station } = app.need();
  const { register } = station;
  const times = {
    Start: start,
    Append: await medianOf(50, (turn) =>
      station.submit('a', { type: 'set', control: 'sm-key', position: turn % 2 ? 'in' : 'out' }),
    ),
    "A day's page": await medianOf(5, (turn) =>
      dayPage(register, { section: 'a', day: dayAfter(day, -turn), zone }),
    ),
    'A train search': await medianOf(5, (turn) =>
      search(register, { train: String(17_040 + turn) }, zone),
    ),
  };
  app.close();
  return times;
}

function bareScan(file: string) {
  const db = new Database(file, { readonly: true });
  const columns = 'seq, section, atMs, day, kind, row, train, pn, ink, by, text, detail';
  for (const row of db.prepare(`SELECT ${columns} FROM entries`).raw().iterate()) {
    createHash('sha256').update(row.join()).digest();
  }
  db.close();
}

async function watched(work: () => Promise<unknown>) {
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage.rss())), 50);
  const ms = await timed(work);
  clearInterval(watch);
  return { s: ms / 1000, peakMb: peak / 2 ** 20 };
}

export default async function* bench(folder: string) {
  const small = await grow(path.join(folder, 'small'), SIZES[0]);
  const large = await grow(path.join(folder, 'large'), SIZES[1]);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round += 1)
    rounds.push([await everyday(small), await everyday(large)]);
  for (const what of Object.keys(rounds[0][0])) {
    const [floor, value] = [0, 1].map((size) => median(rounds.map((round) => round[size][what])));
    yield {
      name: `${what}, 3,000,000 entries against 300,000`,
      unit: 'ms',
      value,
      floor,
      goal: 1.2,
    };
  }

  const out = path.join(folder, 'export.csv');
  const scanS = (await timed(() => bareScan(large.file))) / 1000;
  const works = {
    Verify: async ({ file }: Grown) => {
      const { ok, says } = await runJob('register.verify', { file, witnesses: [] });
      if (!ok) throw new Error(says);
    },
    'Export to CSV': ({ file, day }: Grown) =>
      runJob('register.export', { file, from: FIRST_DAY, to: day, out }),
  };
  for (const [what, work] of Object.entries(works)) {
    const [few, many] = [await watched(() => work(small)), await watched(() => work(large))];
    yield {
      name: `${what}, against a bare scan with SHA-256`,
      unit: 's',
      value: many.s,
      floor: scanS,
      goal: 3,
    };
    yield {
      name: `${what}, peak memory against 300,000`,
      unit: 'MB',
      value: many.peakMb,
      floor: few.peakMb,
      goal: 1.2,
    };
  }
  rmSync(out);
}
