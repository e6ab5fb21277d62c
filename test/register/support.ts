/** A station with a simulated neighbour, worked by the book on a clock that the test moves. */
import path from 'node:path';
import Database from 'better-sqlite3';
import type { Make } from '../../main/block/controls.ts';
import { Neighbour } from '../../main/practice/neighbour.ts';
import { Robot } from '../../main/practice/robot.ts';
import { SAMPLE_STATION, sampleSections } from '../../main/practice/sample-station.ts';
import { isAtRest } from '../../main/procedures/ledger.ts';
import type { Description } from '../../main/procedures/passage.ts';
import { dayPage } from '../../main/register/day-page.ts';
import type { RegisterEntry } from '../../main/register/entry.ts';
import { Register, REGISTER_FILE } from '../../main/register/register.ts';
import { ManualClock } from '../../main/station/clock.ts';
import { saveSettings } from '../../main/station/settings.ts';
import { Station } from '../../main/station/station.ts';

export const DAY = '2025-03-10';
export const ZONE = 'Asia/Kolkata';
export const at = (time: string, day = DAY) => Date.parse(`${day}T${time}+05:30`);

export class Worked {
  readonly folder;
  readonly file;
  readonly clock;
  readonly register;
  readonly station;
  readonly neighbour;
  readonly robot;

  constructor(folder: string, make: Make = 'podanur', startMs = at('10:00:00')) {
    const settings = { ...SAMPLE_STATION, sections: sampleSections([{ make }]) };
    this.folder = folder;
    this.file = path.join(folder, REGISTER_FILE);
    this.register = new Register(folder);
    this.clock = new ManualClock(this.register.lastSaved()?.wallMs ?? startMs);
    saveSettings(this.register, settings);
    this.station = new Station({ settings, register: this.register, clock: this.clock });
    this.station.onDuty = 'K. Rao';
    this.neighbour = new Neighbour(this.station, settings.sections[0]!, folder);
    this.neighbour.trains();
    this.robot = new Robot(this.station, 'a');
  }

  get idle() {
    return [this.station, this.neighbour.station].every((station) => {
      const { ledger } = station.state('a');
      return isAtRest(ledger) && ledger.jobs.length === 0;
    });
  }

  /** For tests of what is written, and not of its surviving a power cut. */
  withoutSyncing() {
    for (const { db } of [this.register, this.neighbour.station.register])
      db.pragma('synchronous = OFF');
    return this;
  }

  begin(number: string, way = 'out', description: Description = 'passenger') {
    const sender = way === 'out' ? this.station : this.neighbour.station;
    const entry = { type: 'begin', procedure: 'despatch', train: { number, description } } as const;
    return sender.submit('a', { type: 'entry', entry });
  }

  /** Returns whether it came about within the time. */
  runUntil(done: () => boolean, withinMs = 3_600_000) {
    for (let ms = 0; ms < withinMs && !done(); ms += 1000) this.clock.advance(1000);
    return done();
  }

  run(...train: Parameters<Worked['begin']>) {
    const refusal = this.begin(...train);
    if (refusal) throw new Error(refusal.says);
    if (!this.runUntil(() => this.idle)) throw new Error(`${train[0]} did not get through.`);
    return this;
  }

  entries(kind?: string) {
    const all = this.register.sql<RegisterEntry>('SELECT * FROM entries ORDER BY seq').all();
    return all.filter((entry) => !kind || entry.kind === kind);
  }

  page(day = DAY) {
    return dayPage(this.register, { section: 'a', day, zone: ZONE });
  }

  rows(day = DAY) {
    return this.page(day).filter((line) => line.type === 'train');
  }

  close() {
    if (!this.register.db.open) return;
    this.robot.stop();
    this.neighbour.close();
    this.station.close();
    this.register.close();
  }
}

/** As somebody with the sqlite3 program would, first taking away the guards. */
export function tamper(file: string, sql: string) {
  const db = new Database(file);
  const triggers = db
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'")
    .pluck()
    .all();
  for (const name of triggers) db.exec(`DROP TRIGGER ${String(name)}`);
  db.exec(sql);
  db.close();
}
