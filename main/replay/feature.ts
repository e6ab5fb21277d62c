import type { REPLAY_CALLS, ReplayInstant, ReplayPeriod } from '../../preload/contract/replay.ts';
import type { App } from '../console/app.ts';
import type { Feature } from '../console/feature.ts';
import type { RegisterEntry } from '../register/entry.ts';
import { dayOf, exactTime, instantOf } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import type { Station } from '../station/station.ts';
import { entryAt, picturesAt } from './seek.ts';

const MINUTE_MS = 60_000;
const LINES = 12;
const MOST_MARKS = 500;

/** Opening the register to look at it is an entry too, and not one worth ending a period on. */
const LAST_WORKED = `SELECT atMs FROM entries WHERE kind NOT IN ('restarted', 'link')
  ORDER BY seq DESC LIMIT 1`;
const FIRST = 'SELECT atMs FROM entries WHERE section IS NOT NULL ORDER BY seq LIMIT 1';

const nextSecond = (atMs: number): number => (Math.floor(atMs / 1000) + 1) * 1000;

function lastWorkedMs({ register, clock }: Station): number {
  return register.sql<{ atMs: number }>(LAST_WORKED).get()?.atMs ?? clock.wallMs();
}

function begunMs({ register }: Station): number {
  return register.sql<{ atMs: number }>(FIRST).get()?.atMs ?? 0;
}

function latestStartMs(station: Station, lengthMs: number): number {
  const lastMs = lastWorkedMs(station);
  const startMs = Math.max(lastMs + MINUTE_MS - lengthMs, Math.min(begunMs(station), lastMs));
  return Math.floor(startMs / MINUTE_MS) * MINUTE_MS;
}

function periodOf(station: Station, fromMs: number, toMs: number): ReplayPeriod {
  const { register, settings } = station;
  const marks = register
    .sql<ReplayPeriod['marks'][number]>(
      `SELECT seq, atMs, ink FROM entries WHERE day BETWEEN ? AND ? AND atMs BETWEEN ? AND ?
       AND (kind = 'train-entered' OR ink = 'red') LIMIT ${MOST_MARKS}`,
    )
    .all(dayOf(fromMs, settings.zone), dayOf(toMs, settings.zone), fromMs, toMs);
  const opensAtMs = Math.min(toMs, Math.max(fromMs, nextSecond(begunMs(station) - 1)));
  return { fromMs, toMs, opensAtMs, marks };
}

export function instantAt({ register, settings }: Station, atMs: number): ReplayInstant {
  const seq = entryAt(register, atMs, settings.zone);
  const pictures = picturesAt(register, seq, atMs);
  const entries = register
    .sql<RegisterEntry>(`SELECT * FROM entries WHERE seq <= ? ORDER BY seq DESC LIMIT ${LINES}`)
    .all(seq)
    .reverse();
  const timeOf = (where: string): number | null =>
    register.sql<{ atMs: number }>(`SELECT atMs FROM entries ${where} LIMIT 1`).get(seq, atMs)
      ?.atMs ?? null;
  return {
    atMs,
    code: pictures[0]?.station.code ?? settings.code,
    sections: pictures,
    onDuty: entries.findLast(({ section }) => section !== null)?.by ?? null,
    lines: entries.map((entry) => ({
      seq: entry.seq,
      time: exactTime(entry.atMs, settings.zone),
      neighbour:
        pictures.find(({ section }) => section.id === entry.section)?.section.neighbour.code ??
        null,
      train: entry.train,
      text: entry.text,
      ink: entry.ink,
    })),
    previousMs: timeOf('WHERE seq <= ? AND atMs < ? ORDER BY seq DESC'),
    nextMs: timeOf('WHERE seq > ? AND atMs > ? ORDER BY seq'),
  };
}

export function replayFeature(app: App): Feature<typeof REPLAY_CALLS> {
  return {
    handlers: {
      'replay.period': ({ from, minutes }) => {
        const { station } = app.need();
        const lengthMs = minutes * MINUTE_MS;
        const fromMs = from
          ? instantOf(from.day, from.time, station.settings.zone)
          : latestStartMs(station, lengthMs);
        const latestMs = Math.max(station.clock.wallMs(), lastWorkedMs(station));
        if (fromMs === null || fromMs < 0 || fromMs > latestMs)
          throw new Refused('not-past', 'That time is not in the register: choose a past one.');
        return periodOf(station, fromMs, Math.min(fromMs + lengthMs, nextSecond(latestMs)));
      },
      'replay.at': ({ atMs }) => instantAt(app.need().station, atMs),
    },
  };
}
