/** The exercises: those that come with Lineclear, and those that instructors have added. */
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import type { ExerciseView } from '../../preload/contract/training.ts';
import type { HeldFile } from '../console/files.ts';
import { installed } from '../installation.ts';
import type { Drill } from '../practice/drill/parse.ts';
import { readDrill } from '../practice/drill/run.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { rehearse } from './rehearsal.ts';

const LARGEST_BYTES = 64 * 1024;
const MOST_STATEMENTS = 500;
const MOST_OWN = 200;
const ENDING = '.drill';

type Description = Pick<ExerciseView, 'title' | 'briefs' | 'makes'>;

export function describeDrill(name: string, { setUp: { lesson }, make }: Drill): Description {
  const usual = (end: string): string => `You are the SM of Station ${end}. Work by the book.`;
  return {
    title: lesson?.title ?? path.basename(name, ENDING),
    briefs: { X: usual('X'), Y: usual('Y'), ...lesson?.briefs },
    makes: [...new Set([make, ...(lesson?.makes ?? [])])],
  };
}

export function readExercise(file: string): Drill {
  if (statSync(file).size > LARGEST_BYTES)
    throw new Refused('too-large', 'an exercise is at most 64 KB');
  const drill = readDrill(file);
  if (drill.statements.length > MOST_STATEMENTS)
    throw new Refused('too-large', `an exercise has at most ${MOST_STATEMENTS} statements`);
  if (JSON.stringify(drill).includes('\uFFFD'))
    throw new Refused('bad-encoding', 'some of its letters cannot be read: save it as UTF-8');
  const actions = drill.statements.filter((statement) => statement.kind === 'action');
  if (actions.length === 0) throw new Refused('bad-drill', 'it has nothing for anyone to do');
  const restart = actions.find(({ verb }) => verb === 'restart');
  if (restart)
    throw new Refused('bad-drill', `line ${restart.line}: an exercise cannot restart a station`);
  return drill;
}

export class Library {
  readonly #folders: Record<'built-in' | 'own', string>;

  constructor(ownFolder: string) {
    this.#folders = { 'built-in': installed('main', 'training', 'exercises'), own: ownFolder };
  }

  list(): ExerciseView[] {
    return [...this.#files()].map(([id, file]) => {
      const known = { id, own: id.startsWith('own/') };
      try {
        return { ...known, ...describeDrill(file, readExercise(file)), problem: null };
      } catch (error) {
        const unread = { title: path.basename(file), briefs: { X: '', Y: '' }, makes: [] };
        return { ...known, ...unread, problem: messageOf(error) };
      }
    });
  }

  file(id: string): string {
    const file = this.#files().get(id);
    if (!file) throw new Refused('no-exercise', 'There is no such exercise: choose another.');
    return file;
  }

  /** It must hold as a drill on every make that it names. It takes the place of one so named. */
  add(held: HeldFile): string {
    const name = path
      .parse(held.name)
      .name.replace(/[^\p{L}\p{M}\p{N} _-]+/gu, '-')
      .slice(0, 60);
    const id = `own/${name}${ENDING}`;
    try {
      const files = this.#files();
      if (
        !files.has(id) &&
        [...files.keys()].filter((each) => each.startsWith('own/')).length >= MOST_OWN
      )
        throw new Refused('too-many', `there are ${MOST_OWN} already: remove one first`);
      const drill = readExercise(held.path);
      for (const make of describeDrill(name, drill).makes) rehearse({ ...drill, make });
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      throw new Refused(error.code, `${held.name} was not added: ${error.message}.`);
    }
    mkdirSync(this.#folders.own, { recursive: true });
    copyFileSync(held.path, path.join(this.#folders.own, name + ENDING));
    return id;
  }

  remove(id: string): void {
    if (!id.startsWith('own/'))
      throw new Refused('built-in', 'This exercise comes with Lineclear, and cannot be removed.');
    rmSync(this.file(id));
  }

  #files(): Map<string, string> {
    return new Map(
      Object.entries(this.#folders).flatMap(([kind, folder]) =>
        (existsSync(folder) ? readdirSync(folder) : [])
          .filter((name) => name.endsWith(ENDING))
          .sort()
          .map((name) => [`${kind}/${name}`, path.join(folder, name)] as const),
      ),
    );
  }
}
