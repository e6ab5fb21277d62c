/** A sitting with no screen, on a clock that the test moves. */
import { onTestFinished } from 'vitest';
import type { Mode } from '../../preload/contract/training.ts';
import { Desk } from '../../main/console/desk.ts';
import { Robot } from '../../main/practice/robot.ts';
import { ManualClock } from '../../main/station/clock.ts';
import type { Course } from '../../main/training/course.ts';
import { exerciseOf } from '../../main/training/exercise.ts';
import { Library, readExercise } from '../../main/training/library.ts';
import { Sitting } from '../../main/training/sitting.ts';
import { scratchFolder } from '../support/folders.ts';

export const LIBRARY = new Library('no-such-folder');

export function builtIn(name: string, make: any = 'podanur', end: 'X' | 'Y' = 'X') {
  const { id } = LIBRARY.list().find((each) => each.id.endsWith(`-${name}.drill`))!;
  return exerciseOf(id, readExercise(LIBRARY.file(id)), make)[end];
}

export function sit(course: Course, mode: Mode = 'guided') {
  const realClock = new ManualClock(0);
  const desk = new Desk(scratchFolder(), { ...course.options, realClock });
  const practice = desk.practice!;
  const { station } = desk;
  const stations = [station, ...[...practice.neighbours.values()].map((each) => each.station)];
  for (const { register } of stations) register.db.pragma('synchronous = OFF');
  const sitting = new Sitting(course, { trainee: 'A. Trainee', mode }, desk);
  onTestFinished(() => desk.close());

  /** Does every step as it comes, unless he is given a mistake to make. */
  const byTheBook = () =>
    station.settings.sections.map(({ id }) => {
      const robot = new Robot(station, id, desk.hands(id));
      robot.looksOut = () => ({ noLamp: practice.neighbours.get(id)!.lampMissingAt('here') });
      return robot;
    });

  function runUntil(done: () => unknown = () => sitting.debrief, mostHours = 3) {
    const endMs = station.clock.wallMs() + mostHours * 3_600_000;
    while (!done() && station.clock.wallMs() < endMs) realClock.advance(250);
  }

  return { desk, station, practice, sitting, realClock, byTheBook, runUntil };
}

/** Begins the checklist for each train that a shift says is due. */
export function sendsWhenDue({ station, sitting }: ReturnType<typeof sit>) {
  sitting.changed.add(() => {
    for (const [, number, to] of sitting.view().order?.matchAll(/Send (.+?) to (.+?), booked/g) ??
      []) {
      const { id } = station.settings.sections.find(({ neighbour }) => neighbour.name === to)!;
      const train = { number: number!, description: 'passenger' } as const;
      station.submit(id, { type: 'entry', entry: { type: 'begin', procedure: 'despatch', train } });
    }
  });
}
