import { MAKE_NAMES, type Make } from '../block/controls.ts';
import type { Drill } from '../practice/drill/parse.ts';
import { other, SECTION_ID, settingsOf, type Name, type World } from '../practice/drill/world.ts';
import { Refused } from '../station/refused.ts';
import type { Course } from './course.ts';
import { commentOn, ExerciseRun } from './exercise-run.ts';
import { describeDrill } from './library.ts';
import { rehearse } from './rehearsal.ts';
import type { Found } from './slips.ts';

/** A trainee keeps his own time, and is not meant to be refused. */
const NO_GOAL = /^expect\s+refused|\stime=/i;

/** The expectations after the last action are the goals. A comment gives its words and paragraph. */
function unmetGoals({ statements }: Drill, { stations }: ExerciseRun): Found[] {
  const world = { stations, state: (name: Name) => stations[name].state(SECTION_ID) } as World;
  const lastAction = statements.findLastIndex(({ kind }) => kind === 'action');
  return statements.slice(lastAction + 1).flatMap((goal) => {
    const shown = goal.kind === 'expectation' && !NO_GOAL.test(goal.text) && goal.check(world);
    if (!shown) return [];
    const words = commentOn(goal) ?? `${goal.text}; shown: ${shown}`;
    const [, says = words, para = null] = /^(.+) \((.+)\)$/.exec(words) ?? [];
    return { grade: 'serious', says: `Not achieved: ${says}`, para };
  });
}

/** The course at each end. */
export function exerciseOf(name: string, written: Drill, make: Make): Record<Name, Course> {
  const { title, briefs, makes } = describeDrill(name, written);
  if (!makes.includes(make))
    throw new Refused('wrong-make', `"${title}" is not written for the ${MAKE_NAMES[make]}.`);
  const drill = { ...written, make };
  const { cues, slips } = rehearse(drill);
  const at = (end: Name): Course => ({
    title,
    setting: `${MAKE_NAMES[make]}, at Station ${end}`,
    brief: briefs[end],
    options: {
      settings: settingsOf(end, drill.setUp, make),
      farEnds: { [SECTION_ID]: { ...settingsOf(other(end), drill.setUp, make).sections[0] } },
      startMs: drill.setUp.startMs,
      scripted: true,
    },
    excused: slips[end],
    begin: (practice) => {
      const run = new ExerciseRun(end, practice);
      return {
        script: run.play(cues),
        order: () => run.order,
        shortfalls: () => unmetGoals(drill, run),
      };
    },
  });
  return { X: at('X'), Y: at('Y') };
}
