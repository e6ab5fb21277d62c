import type { Make } from '../../block/controls.ts';
import { Refused } from '../../station/refused.ts';
import { SM_ACTIONS, WORLD_ACTIONS, type Action } from './actions.ts';
import { expectation, type Expectation } from './expectations.ts';
import { SET_UP, usualSetUp } from './set-up.ts';
import { BadStatement, Words } from './words.ts';
import type { Name, SetUp } from './world.ts';

export type Statement = { line: number; text: string } & (
  | { kind: 'action'; verb: string; actor: Name | null; act: Action }
  | { kind: 'expectation'; check: Expectation }
);

export interface Drill {
  setUp: SetUp;
  make: Make;
  statements: Statement[];
}

function statementOf(words: Words, at: { line: number; text: string }): Statement {
  if (words.skip('expect')) return { ...at, kind: 'expectation', check: expectation(words) };
  const first = words.peek() ?? '';
  if (Object.hasOwn(WORLD_ACTIONS, first)) {
    return {
      ...at,
      kind: 'action',
      verb: first,
      actor: null,
      act: words.pick(WORLD_ACTIONS)(words),
    };
  }
  if (first !== 'x' && first !== 'y') {
    words.fail(
      `X, Y, expect, ${[...Object.keys(WORLD_ACTIONS), ...Object.keys(SET_UP)].join(', ')}`,
    );
  }
  const actor = words.station();
  const verb = words.peek() ?? '';
  return { ...at, kind: 'action', verb, actor, act: words.pick(SM_ACTIONS)(words, actor) };
}

export function parseDrill(source: string): Drill {
  let setUp = usualSetUp();
  const statements: Statement[] = [];
  for (const [index, text] of source.split(/\r\n|\r|\n/).entries()) {
    const words = new Words(text);
    if (words.ended) continue;
    try {
      if (!Object.hasOwn(SET_UP, words.peek() ?? '')) {
        statements.push(statementOf(words, { line: index + 1, text: text.trim() }));
      } else if (statements.length === 0) {
        setUp = { ...setUp, ...words.pick(SET_UP)(words, setUp) };
      } else {
        throw new BadStatement('set-up must come before the first action or expectation');
      }
      words.end();
    } catch (error) {
      if (!(error instanceof BadStatement)) throw error;
      throw new Refused('bad-drill', `line ${index + 1}: ${error.message}`);
    }
  }
  if (!setUp.make)
    throw new Refused('bad-drill', 'it names no instrument: add "instrument podanur" or another');
  return { setUp, make: setUp.make, statements };
}
