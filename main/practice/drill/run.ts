import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { hasRegister } from '../../register/register.ts';
import { Refused } from '../../station/refused.ts';
import { parseDrill, type Drill } from './parse.ts';
import { World } from './world.ts';

const LARGEST_DRILL_BYTES = 4 * 1024 * 1024;

/** These follow a refused action without hiding it from `expect refused`. */
const NOT_A_NEW_ACTION = new Set(['release', 'wait', 'at']);

export interface Failure {
  line: number;
  expected: string;
  shown: string;
}

/** Notepad writes UTF-16 or a byte-order mark as readily as plain UTF-8. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export function readDrill(file: string): Drill {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Refused('no-file', 'there is no such file');
  if (stats.size > LARGEST_DRILL_BYTES) throw new Refused('too-large', 'a drill is at most 4 MB');
  return parseDrill(decode(readFileSync(file)));
}

function play({ statements }: Drill, world: World): Failure | null {
  for (const statement of statements) {
    if (statement.kind === 'action') {
      if (!NOT_A_NEW_ACTION.has(statement.verb)) world.refusal = null;
      statement.act(world);
      continue;
    }
    const shown = statement.check(world);
    if (shown !== null) return { line: statement.line, expected: statement.text, shown };
  }
  return null;
}

/** Stops at the first expectation that fails. With `keepIn`, the stations' data stays there. */
export function runDrill(drill: Drill, keepIn?: string): Failure | null {
  if (keepIn && ['X', 'Y'].some((name) => hasRegister(path.join(keepIn, name)))) {
    throw new Refused(
      'folder-in-use',
      `${keepIn} already holds a register: choose an empty folder`,
    );
  }
  const folder = keepIn ?? mkdtempSync(path.join(tmpdir(), 'lineclear-drill-'));
  const world = new World(drill.setUp, drill.make, folder);
  try {
    return play(drill, world);
  } finally {
    world.close();
    if (!keepIn) rmSync(folder, { recursive: true });
  }
}
