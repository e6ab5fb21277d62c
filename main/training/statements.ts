/** The statements that make a drill an exercise: its headings, work by the book, and faults. */
import { MAKES, type Make } from '../block/controls.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import { checklistOf } from '../procedures/checklists/checklist.ts';
import { isSectionFact } from '../procedures/describe.ts';
import { FAULT_IDS, type Fault } from '../practice/fault-names.ts';
import { bringAbout } from '../practice/faults.ts';
import { Robot } from '../practice/robot.ts';
import { FORGETFUL, Trains, type Run } from '../practice/trains.ts';
import type { Action } from '../practice/drill/actions.ts';
import type { Words } from '../practice/drill/words.ts';
import { SECTION_ID, type Name, type World } from '../practice/drill/world.ts';

/** Shorter than a simulated SM takes to think, so he is stopped before his next step. */
export const GLANCE_MS = 500;
/** Work that is not over by then never will be. The expectations after it say what is amiss. */
export const LONGEST_WORK_MS = 3 * 3_600_000;

export interface Lesson {
  title?: string;
  briefs?: Partial<Record<Name, string>>;
  /** The instruments that it can be taken on, besides the drill's own. */
  makes?: readonly Make[];
}

function makesOf(words: Words): readonly Make[] {
  if (words.skip('all')) return MAKES;
  const makes = [words.oneOf(MAKES)];
  while (!words.ended) makes.push(words.oneOf(MAKES));
  return makes;
}

type Headed = { lesson?: Lesson };

export const EXERCISE_SET_UP: Record<string, (words: Words, setUp: Headed) => Headed> = {
  exercise: (words, { lesson }) => ({ lesson: { ...lesson, title: words.text() } }),
  brief: (words, { lesson }) => ({
    lesson: { ...lesson, briefs: { ...lesson?.briefs, [words.station()]: words.text() } },
  }),
  makes: (words, { lesson }) => ({ lesson: { ...lesson, makes: makesOf(words) } }),
};

/** What follows `work`: null if it goes on until nothing is left to do. */
export function untilOf(words: Words): { name: Name; kind: string } | null {
  if (!words.skip('until')) return null;
  const name = words.station();
  const kind = words.take('a kind of entry, such as train-entered', (word) =>
    isSectionFact({ kind: word.toLowerCase() }) ? word.toLowerCase() : null,
  );
  return { name, kind };
}

export const faultOf = (words: Words): Fault => words.oneOf(FAULT_IDS);

export function nothingLeft(ends: readonly SectionEnd[], trains: Trains): boolean {
  const idle = ({ station, id }: SectionEnd): boolean =>
    !checklistOf(station.place(id)) && station.state(id).beats.groups.length === 0;
  return !trains.run && ends.every(idle);
}

interface Crew {
  ends: Record<Name, SectionEnd>;
  robots: Record<Name, Robot>;
  trains: Trains;
}

const crews = new WeakMap<World, Crew>();

/** Trains run from the first time that this is asked for. A restart brings a new crew. */
function crewOf(world: World): Crew {
  const { X, Y } = world.stations;
  const old = crews.get(world);
  if (old?.ends.X.station === X && old.ends.Y.station === Y) return old;
  for (const part of old ? [old.trains, old.robots.X, old.robots.Y] : []) part.stop();
  const ends = { X: { station: X, id: SECTION_ID }, Y: { station: Y, id: SECTION_ID } };
  const robots = { X: new Robot(X, SECTION_ID), Y: new Robot(Y, SECTION_ID) };
  for (const robot of Object.values(robots)) robot.work(false);
  const keeper = { ...FORGETFUL, load: (): Run | null => old?.trains.run ?? null };
  const trains = new Trains({ here: ends.X, there: ends.Y }, keeper);
  trains.mayStart = () => robots.X.working;
  robots.X.looksOut = () => ({ noLamp: trains.cameWithoutTailLamp === 'here' });
  robots.Y.looksOut = () => ({ noLamp: trains.cameWithoutTailLamp === 'there' });
  const crew = { ends, robots, trains };
  crews.set(world, crew);
  return crew;
}

function work(words: Words): Action {
  const until = untilOf(words);
  return (world) => {
    const { ends, robots, trains } = crewOf(world);
    const both = Object.values(robots);
    const endMs = world.clock.monoMs() + LONGEST_WORK_MS;
    const runUntil = (done: () => boolean): void => {
      while (!done() && world.clock.monoMs() < endMs) world.clock.advance(GLANCE_MS);
    };
    const setWorking = (working: boolean): void => both.forEach((robot) => robot.work(working));
    const stopWatching = ends[until?.name ?? 'X'].station.stepped.add(({ noted }) => {
      if (noted.some(({ fact }) => fact.kind === until?.kind)) setWorking(false);
    });
    setWorking(true);
    runUntil(() => (until ? !robots.X.working : nothingLeft(Object.values(ends), trains)));
    stopWatching();
    setWorking(false);
    runUntil(() => both.every(({ hands }) => hands.doing === 'nothing'));
  };
}

export const EXERCISE_ACTIONS: Record<string, (words: Words) => Action> = {
  work,
  fault: (words) => {
    const fault = faultOf(words);
    return (world) => {
      const { ends, robots, trains } = crewOf(world);
      const setLink = (up: boolean): void => world.setLink(up);
      bringAbout(fault, { home: ends.X, robot: robots.Y, trains: () => trains, setLink });
    };
  },
};
