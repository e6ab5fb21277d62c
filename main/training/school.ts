import { rmSync } from 'node:fs';
import path from 'node:path';
import type { App } from '../console/app.ts';
import { needPractice } from '../practice/feature.ts';
import { leaveForPractice } from '../set-up/practice-visit.ts';
import { Refused } from '../station/refused.ts';
import type { Course } from './course.ts';
import { saveDebrief } from './debriefs.ts';
import { Sitting, type Candidate } from './sitting.ts';

/** Takes the console into a sitting, in a folder of its own, and back to where it was. */
export class School {
  readonly folders: Record<'run' | 'exercises' | 'debriefs', string>;
  sitting: Sitting | null = null;
  readonly #app: App;
  #cameFrom = '';

  constructor(app: App) {
    this.#app = app;
    const within = (name: string): string => path.join(app.folder, 'training', name);
    this.folders = {
      run: within('run'),
      exercises: within('exercises'),
      debriefs: within('debriefs'),
    };
  }

  need(): Sitting {
    if (!this.sitting) throw new Refused('no-sitting', 'No exercise or shift is in hand.');
    return this.sitting;
  }

  start(course: Course, candidate: Candidate): void {
    if (!this.sitting) this.#cameFrom = this.#app.need().folder;
    leaveForPractice(this.#app);
    try {
      this.#move(() => {
        rmSync(this.folders.run, { recursive: true, force: true });
        this.#seat(
          new Sitting(course, candidate, this.#app.open(this.folders.run, course.options)),
        );
      });
    } catch (error) {
      this.#app.open(this.#cameFrom);
      throw error;
    }
  }

  leave(): void {
    this.need();
    this.#move(() => this.#app.open(this.#cameFrom));
  }

  /** Its desk is being closed, by whatever means. */
  dismiss(): void {
    this.sitting?.stop();
    this.sitting = null;
  }

  /** The chosen speed goes with the user. */
  #move(open: () => void): void {
    const speed = this.#app.desk?.practice?.speed;
    this.#app.shut();
    open();
    if (speed && this.#app.desk?.practice) needPractice(this.#app).speed = speed;
  }

  #seat(sitting: Sitting): void {
    this.sitting = sitting;
    const changed = (): void => {
      this.#app.refresh();
      try {
        if (sitting.debrief) saveDebrief(this.folders.debriefs, sitting.debrief);
      } catch (error) {
        // It is still on screen, and can be printed from there.
        console.error(error);
      }
    };
    sitting.changed.add(changed);
    changed();
  }
}
