import { Practice, type PracticeOptions } from '../practice/practice.ts';
import type { StationSettings } from '../procedures/section.ts';
import { Register } from '../register/register.ts';
import { SYSTEM_CLOCK } from '../station/clock.ts';
import { Hands } from '../station/hands.ts';
import { Refused } from '../station/refused.ts';
import { savedSettings, saveSettings } from '../station/settings.ts';
import { Station } from '../station/station.ts';

export interface DeskOptions extends PracticeOptions {
  /** Saved in place of any that the folder holds. */
  settings?: StationSettings;
}

/** A station that is open, with its register and the hands that do a step for its SM. */
export class Desk {
  readonly folder: string;
  readonly station: Station;
  /** Null at a real station. */
  readonly practice: Practice | null;
  readonly #hands = new Map<string, Hands>();

  constructor(folder: string, options: DeskOptions = {}) {
    this.folder = folder;
    const register = new Register(folder);
    try {
      if (options.settings) saveSettings(register, options.settings);
      const settings = savedSettings(register);
      if (!settings) throw new Refused('not-set-up', `No station is set up in ${folder}.`);
      const simulated = settings.sections.every(({ wayOfWorking }) => wayOfWorking === 'practice');
      this.practice = simulated ? new Practice(register, options) : null;
      this.station = new Station({
        settings,
        register,
        clock: this.practice?.clock ?? SYSTEM_CLOCK,
      });
      for (const { id } of settings.sections) this.#hands.set(id, new Hands(this.station, id));
      this.practice?.begin(this.station, this.#hands, folder);
    } catch (error) {
      register.close();
      throw error;
    }
  }

  hands(id: string): Hands {
    return this.#hands.get(this.station.section(id).id) as Hands;
  }

  close(): void {
    for (const hands of this.#hands.values()) hands.stop();
    this.practice?.close();
    this.station.close();
    this.station.register.close();
  }
}
