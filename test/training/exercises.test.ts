import { existsSync } from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { FAMILY, MAKES } from '../../main/block/controls.ts';
import type { Move } from '../../main/procedures/checklists/procedure.ts';
import { PROCEDURE_IDS } from '../../main/procedures/procedure-ids.ts';
import type { Course } from '../../main/training/course.ts';
import { exerciseOf } from '../../main/training/exercise.ts';
import { readExercise } from '../../main/training/library.ts';
import { movesToUtter } from '../../main/training/utterances.ts';
import { LIBRARY, sit } from './classroom.ts';

// Hundreds of sittings, none of which is about the disk.
beforeAll(() => {
  if (existsSync('/dev/shm')) vi.stubEnv('TMPDIR', '/dev/shm');
});

/** What the trainee is told to do that no checklist asks for. */
const ORDERS: Record<string, Move> = {
  "Insert the SM's key.": { do: 'set', control: 'sm-key', position: 'in' },
  'Give Train entering block section, though there is no train.': { do: 'beat', groups: [3] },
  'Press PB1 and PB2 again, though Station Y has turned its handle.': {
    do: 'hold',
    buttons: ['bell', 'pb2'],
  },
  'Cattle are on the line: put the Last Stop Signal back to ON.': {
    do: 'set',
    control: 'lss',
    position: 'normal',
  },
};

/** The slips that an exercise stages. Any other excuse would hide a fault in the marking. */
const STAGED = /no bell signal|Train entering block section out of|entered the section without/;

/** He takes it as a test, so all that he says must be on his telephone panel. */
function sitByTheBook(course: Course, met: Set<string>) {
  const { desk, station, sitting, byTheBook, runUntil } = sit(course, 'test');
  const [trainee] = byTheBook();
  trainee!.mistakes.set('only looks', ({ current, procedure }) => {
    met.add(procedure ?? '');
    const spoken = current.moves?.filter((move) => move.do === 'enter') ?? [];
    const answers = Object.fromEntries((current.questions ?? []).map((q) => [q.name, q.example]));
    if (spoken.length > 0)
      expect(movesToUtter(station.place('a'), current.name, answers)).toHaveLength(spoken.length);
    return false;
  });
  sitting.changed.add(() => obey());
  function obey() {
    const move = ORDERS[sitting.view().order ?? ''];
    if (move) station.clock.after(1, () => desk.hands('a').perform([move]));
  }
  obey();
  runUntil();
  sitting.finish();
  return sitting.debrief!;
}

describe.each(MAKES)('on the %s', (make) => {
  const met = new Set<string>();
  const exercises = LIBRARY.list().filter(({ makes, problem }) => problem || makes.includes(make));

  test.each(exercises)('$id holds as a drill, and is passed by the book at both ends', ({ id }) => {
    const courses = exerciseOf(id, readExercise(LIBRARY.file(id)), make);
    for (const course of Object.values(courses)) {
      expect(course.excused.filter(({ says }) => !STAGED.test(says))).toEqual([]);
      const { passed, slips, setting } = sitByTheBook(course, met);
      expect({ setting, passed, slips }).toEqual({ setting, passed: true, slips: [] });
    }
  });

  test('the exercises put every procedure in front of a trainee', () => {
    // One is for a console that cannot hear the telephone. The others need a handle or axle counter.
    const absent = [
      'neighbour-calls',
      ...(FAMILY[make] === 'handle' ? [] : ['free-handle']),
      ...(FAMILY[make] === 'panel' ? [] : ['reset']),
    ];
    expect(PROCEDURE_IDS.filter((id) => !met.has(id))).toEqual(absent);
  });
});
