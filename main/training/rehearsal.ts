/** Runs an exercise as a drill first, to learn what each statement does at the two stations. */
import type { Slip } from '../../preload/contract/training.ts';
import type { Drill, Statement } from '../practice/drill/parse.ts';
import { runDrill } from '../practice/drill/run.ts';
import type { Name, World } from '../practice/drill/world.ts';
import { markOf, type Fact } from '../procedures/facts.ts';
import { Refused } from '../station/refused.ts';
import type { SectionInput } from '../station/section-state.ts';
import { Examiner } from './examiner.ts';
import { LONGEST_WORK_MS } from './statements.ts';

export interface Happening {
  name: Name;
  /** Since its statement began. */
  atMs: number;
  input: SectionInput;
  marks: string[];
}

export interface Cue {
  statement: Extract<Statement, { kind: 'action' }>;
  lastsMs: number;
  happenings: Happening[];
}

export interface Rehearsal {
  cues: Cue[];
  slips: Record<Name, Slip[]>;
}

/** Some 25 trains. The console does nothing else while it rehearses. */
const MOST_HAPPENINGS = 5000;
const NAMES = ['X', 'Y'] as const;

/** These depend on how quick an SM is, so an exercise never waits for them. */
const BY_CHANCE: readonly Fact['kind'][] = ['signal-unanswered', 'train-overdue', 'irregularity'];

export const marksOf = (facts: readonly { fact: Fact }[]): string[] =>
  facts.filter(({ fact }) => !BY_CHANCE.includes(fact.kind)).map(({ fact }) => markOf(fact));

function watch(statement: Cue['statement'], world: World): Cue {
  const startMs = world.clock.monoMs();
  const happenings: Happening[] = [];
  const stops = NAMES.map((name) =>
    world.stations[name].stepped.add(({ input, noted }) => {
      happenings.push({ name, atMs: world.clock.monoMs() - startMs, input, marks: marksOf(noted) });
    }),
  );
  statement.act(world);
  for (const stop of stops) stop();
  return { statement, lastsMs: world.clock.monoMs() - startMs, happenings };
}

function checkLength(cues: readonly Cue[]): void {
  const { statement, lastsMs } = cues.at(-1) as Cue;
  const refuse = (why: string): Refused =>
    new Refused('bad-drill', `line ${statement.line}: ${why}`);
  if (statement.verb === 'work' && lastsMs >= LONGEST_WORK_MS)
    throw refuse('this work never comes to an end');
  if (cues.reduce((sum, { happenings }) => sum + happenings.length, 0) > MOST_HAPPENINGS)
    throw refuse('the exercise is too long by here: divide it');
}

export function rehearse(drill: Drill): Rehearsal {
  const cues: Cue[] = [];
  const slips: Rehearsal['slips'] = { X: [], Y: [] };
  const statements = drill.statements.map((statement) => {
    if (statement.kind !== 'action') return statement;
    const act = (world: World): void => {
      if (cues.length === 0)
        for (const name of NAMES) slips[name] = new Examiner(world.stations[name]).slips;
      cues.push(watch(statement, world));
      checkLength(cues);
    };
    return { ...statement, act };
  });
  const failure = runDrill({ ...drill, statements });
  if (failure) {
    const { line, expected, shown } = failure;
    const says = `it fails as a drill on ${drill.make}: line ${line}: ${expected}; shown: ${shown}`;
    throw new Refused('drill-fails', says);
  }
  return { cues, slips };
}
