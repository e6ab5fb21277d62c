import path from 'node:path';
import { MemoryLink } from '../link/memory-link.ts';
import type { Section } from '../procedures/section.ts';
import { Register } from '../register/register.ts';
import { neighbourOf, saveSettings } from '../station/settings.ts';
import { Station } from '../station/station.ts';
import { Robot } from './robot.ts';
import { SAMPLE_SM } from './sample-station.ts';
import { Trains, type Run } from './trains.ts';

/** The simulated far end of one section: a whole station, its SM, the line and the trains. */
export class Neighbour {
  readonly station: Station;
  readonly link: MemoryLink;
  readonly robot: Robot;
  readonly trains: Trains;

  constructor(home: Station, section: Section, folder: string, changes: Partial<Section> = {}) {
    const { id } = section;
    const settings = neighbourOf(home.settings, section, changes);
    const register = new Register(path.join(folder, 'neighbours', id));
    saveSettings(register, settings);
    this.station = new Station({ settings, register, clock: home.clock });
    this.station.onDuty = SAMPLE_SM;
    const ends = { here: { station: home, id }, there: { station: this.station, id } };
    this.link = new MemoryLink(ends.here, ends.there);
    this.link.connect();
    this.robot = new Robot(this.station, id);
    this.trains = new Trains(ends, {
      load: () => register.document<Run | null>('train'),
      save: (run) => register.saveDocument('train', run),
    });
  }

  close(): void {
    this.link.close();
    this.trains.stop();
    this.robot.stop();
    this.station.close();
    this.station.register.close();
  }
}
