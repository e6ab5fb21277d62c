import path from 'node:path';
import { MemoryLink, type SectionEnd } from '../link/memory-link.ts';
import { checklistOf } from '../procedures/checklists/checklist.ts';
import type { Section } from '../procedures/section.ts';
import { Register } from '../register/register.ts';
import { neighbourOf, saveSettings } from '../station/settings.ts';
import { Station } from '../station/station.ts';
import type { Stage } from './faults.ts';
import { standsHere } from './initiative.ts';
import { deliverUnheardWords } from './last-words.ts';
import { Robot } from './robot.ts';
import { RunKeeper } from './run-keeper.ts';
import { SAMPLE_SM } from './sample-station.ts';
import { Trains, type Side } from './trains.ts';

/** The simulated far end of one section: a whole station, its SM, the line and the trains. */
export class Neighbour implements Stage {
  readonly home: SectionEnd;
  readonly far: SectionEnd;
  readonly station: Station;
  readonly link: MemoryLink;
  readonly robot: Robot;
  readonly runKeeper: RunKeeper;
  #trains: Trains | null = null;

  constructor(home: Station, section: Section, folder: string, changes: Partial<Section> = {}) {
    const { id } = section;
    const settings = neighbourOf(home.settings, section, changes);
    const register = new Register(path.join(folder, 'neighbours', id));
    saveSettings(register, settings);
    this.station = new Station({ settings, register, clock: home.clock });
    this.station.onDuty = SAMPLE_SM;
    this.home = { station: home, id };
    this.far = { station: this.station, id };
    this.runKeeper = new RunKeeper({ here: this.home, there: this.far });
    this.link = new MemoryLink(this.home, this.far);
    this.link.connect();
    deliverUnheardWords(this.home, this.far);
    deliverUnheardWords(this.far, this.home);
    this.robot = new Robot(this.station, id);
    this.robot.looksOut = () => ({ noLamp: this.lampMissingAt('there') });
  }

  /** With no exercise to direct him, he also finds his own way out of a muddle. */
  workUnscripted(): void {
    const trains = this.trains();
    const { station, id } = this.home;
    this.robot.looksOut = () => {
      const turn = checklistOf(station.place(id))?.current.turn;
      const { passage, suspended } = station.state(id).ledger;
      const kept = suspended && passage?.way === 'in' && passage.stage === 'line-clear';
      const moving = trains.run !== null && trains.run.stage !== 'stopped';
      return {
        noLamp: this.lampMissingAt('there'),
        keptThere: kept ? passage : undefined,
        leftOpenThere: this.#homeLeftOpen(),
        sectionEmpty: trains.run === null,
        standstill: turn !== 'you' && turn !== 'timer' && !moving,
      };
    };
  }

  /** Whether the user's instrument waits to close, and no step in hand here will let it. */
  #homeLeftOpen(): boolean {
    const { passage, cancel } = this.home.station.state(this.home.id).ledger;
    if (!passage || passage.stage === 'in-section') return false;
    const checklist = checklistOf(this.station.place(this.far.id));
    if (passage.stage === 'line-clear' && cancel !== 'free') return !checklist;
    return checklist?.current.turn !== 'you';
  }

  /** Whether the train that stands at that station, its section still open, has no tail lamp. */
  lampMissingAt(side: Side): boolean {
    const { station, id } = side === 'here' ? this.home : this.far;
    return this.#trains?.cameWithoutTailLamp === side && standsHere(station.state(id).ledger);
  }

  /** They run from the first time that they are asked for. */
  trains(): Trains {
    return (this.#trains ??= new Trains({ here: this.home, there: this.far }, this.runKeeper));
  }

  setLink(up: boolean): void {
    if (up) this.link.connect();
    else this.link.cut();
  }

  close(): void {
    this.link.close();
    this.#trains?.stop();
    this.robot.stop();
    this.station.close();
    this.station.register.close();
  }
}
