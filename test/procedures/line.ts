import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { MemoryLink } from '../../main/link/memory-link.ts';
import { settingsOf } from '../../main/practice/drill/world.ts';
import { usualSetUp } from '../../main/practice/drill/set-up.ts';
import { Robot } from '../../main/practice/robot.ts';
import { Trains } from '../../main/practice/trains.ts';
import { checklistOf } from '../../main/procedures/checklists/checklist.ts';
import type { Make } from '../../main/block/controls.ts';
import type { Entry } from '../../main/procedures/entries.ts';
import type { Noted } from '../../main/procedures/facts.ts';
import type { Train } from '../../main/procedures/passage.ts';
import type { ProcedureId } from '../../main/procedures/procedure-ids.ts';
import { Register } from '../../main/register/register.ts';
import { ManualClock } from '../../main/station/clock.ts';
import { Station } from '../../main/station/station.ts';

export const TRAIN: Train = { number: '17225', description: 'passenger' };

/** Hundreds of runs read only the facts. The drills write the same facts to real files. */
const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-test-'));
const NO_REGISTER = Object.assign(new Register(folder), { transaction: () => {} });
afterAll(() => rmSync(folder, { recursive: true }));

/** One station, with an SM who works by the book until he is told to wait. */
export class End {
  readonly station: Station;
  readonly noted: Noted[] = [];
  readonly refusals: string[] = [];
  #robot: Robot | null = null;

  constructor(station: Station) {
    this.station = station;
    station.stepped.add(({ noted, refusal }) => {
      this.noted.push(...noted);
      if (refusal) this.refusals.push(refusal.code);
    });
  }

  get state() {
    return this.station.state('a');
  }

  get ledger() {
    return this.state.ledger;
  }

  get step() {
    return checklistOf(this.station.place('a'))?.current.text ?? null;
  }

  get kinds() {
    return this.noted.map(({ fact }) => fact.kind);
  }

  work() {
    this.#robot ??= new Robot(this.station, 'a');
  }

  wait() {
    this.#robot?.stop();
    this.#robot = null;
  }

  /** Gives the code of the refusal, if any. */
  enter(entry: Entry) {
    return this.station.submit('a', { type: 'entry', entry })?.code ?? null;
  }

  begin(procedure: ProcedureId, train?: Train) {
    const refused = this.enter({ type: 'begin', procedure, train });
    if (refused) throw new Error(`${procedure}: ${refused}`);
  }
}

export interface Fit {
  make: Make;
  /** The station that begins. */
  from?: 'X' | 'Y';
  sidings?: boolean;
}

/** Two stations, the line between them and its trains. */
export class Line {
  readonly clock = new ManualClock(usualSetUp().startMs);
  readonly near: End;
  readonly far: End;
  readonly link: MemoryLink;
  readonly trains: Trains;

  constructor({ make, from = 'X', sidings = false }: Fit) {
    const to = from === 'X' ? 'Y' : 'X';
    const setUp = {
      ...usualSetUp(),
      controlled: sidings,
      sidings: sidings ? { [from]: 'slip', [to]: 'catch' } : {},
    };
    const open = (name: 'X' | 'Y') => {
      return new End(
        new Station({
          settings: settingsOf(name, setUp, make),
          register: NO_REGISTER,
          clock: this.clock,
        }),
      );
    };
    this.near = open(from);
    this.far = open(to);
    const here = { station: this.near.station, id: 'a' };
    const there = { station: this.far.station, id: 'a' };
    this.link = new MemoryLink(here, there);
    this.link.connect();
    this.trains = new Trains({ here, there });
    this.near.work();
    this.far.work();
  }

  get ends() {
    return [this.near, this.far];
  }

  until(done: () => unknown, mostMinutes = 90) {
    for (let ms = 0; !done(); ms += 500) {
      if (ms > mostMinutes * 60_000) {
        const at = this.ends.map((end) => `${end.step} [${end.refusals.slice(-2).join()}]`);
        throw new Error(`Stuck. Near: ${at[0]}. Far: ${at[1]}`);
      }
      this.clock.advance(500);
    }
  }

  finish() {
    this.until(
      () =>
        !this.trains.run &&
        this.ends.every((end) => end.ledger.jobs.length === 0 && end.step === null),
    );
    this.clock.advance(5000);
  }

  close() {
    for (const end of this.ends) {
      end.wait();
      end.station.close();
    }
  }
}
