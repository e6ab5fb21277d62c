/** Plays a drill around a trainee: his own statements are waited for, and the rest are done. */
import { faultOf, GLANCE_MS, nothingLeft, untilOf } from './statements.ts';
import type { Statement } from '../practice/drill/parse.ts';
import { Words } from '../practice/drill/words.ts';
import { SECTION_ID, type Name } from '../practice/drill/world.ts';
import { bringAbout } from '../practice/faults.ts';
import type { Neighbour } from '../practice/neighbour.ts';
import type { Practice } from '../practice/practice.ts';
import { offeredIn } from '../procedures/checklists/jobs.ts';
import { PROCEDURES } from '../procedures/checklists/procedures.ts';
import { jobOf } from '../procedures/ledger.ts';
import type { Station } from '../station/station.ts';
import { marksOf, type Cue, type Happening } from './rehearsal.ts';

type Script = Generator<number, void>;

const HANDS_ON = ['press', 'release', 'set', 'entry'];

const COMMENT = /\s*#\s*([^"]*)$/;

/** In an exercise, a comment is what the trainee is told. */
export const commentOn = ({ text }: Statement): string | null => COMMENT.exec(text)?.[1] || null;

function* until(done: () => boolean): Script {
  while (!done()) yield GLANCE_MS;
}

/** A statement's words after its verb. */
function wordsOf({ statement }: Cue): Words {
  const words = new Words(statement.text);
  words.skip(statement.verb);
  return words;
}

export class ExerciseRun {
  readonly stations: Record<Name, Station>;
  order: string | null = null;

  readonly #trainee: Name;
  readonly #practice: Practice;
  readonly #neighbour: Neighbour;
  /** Since the last `work` ended, as "X sent:call-attention" and "X signal". */
  #seen: string[] = [];

  constructor(trainee: Name, practice: Practice) {
    this.#trainee = trainee;
    this.#practice = practice;
    this.#neighbour = practice.neighbours.get(SECTION_ID) as Neighbour;
    const [home, far] = [this.#neighbour.home.station, this.#neighbour.station];
    this.stations = trainee === 'X' ? { X: home, Y: far } : { X: far, Y: home };
    for (const [name, station] of Object.entries(this.stations)) {
      station.stepped.add(({ noted }) => {
        const names = new Set([...marksOf(noted), ...noted.map(({ fact }) => fact.kind)]);
        this.#seen.push(...[...names].map((each) => `${name} ${each}`));
      });
    }
  }

  *play(cues: readonly Cue[]): Script {
    for (const cue of cues) {
      const { verb } = cue.statement;
      if (verb === 'work') yield* this.#work(cue);
      else if (verb === 'fault') bringAbout(faultOf(wordsOf(cue)), this.#neighbour);
      else if (verb === 'link') this.#neighbour.setLink(wordsOf(cue).skip('up'));
      else if (verb === 'begin') yield* this.#begin(cue);
      else if (verb === 'wait' || verb === 'at') yield* this.#wait(cue);
      else yield* this.#perform(cue);
    }
  }

  *#work(cue: Cue): Script {
    const { robot, home, far } = this.#neighbour;
    const trains = this.#neighbour.trains();
    const goal = untilOf(wordsOf(cue));
    trains.mayStart = () => robot.working;
    this.#practice.wantPace('fast');
    robot.work(true);
    yield* until(() =>
      goal ? this.#seen.includes(`${goal.name} ${goal.kind}`) : nothingLeft([home, far], trains),
    );
    robot.work(false);
    this.#seen = [];
    if (!goal) this.order = null;
  }

  /** The checklist is opened for the trainee, seen or not, so that every step of it is marked. */
  *#begin({ statement, happenings }: Cue): Script {
    for (const { name, input } of happenings) {
      if (input.type !== 'entry' || input.entry.type !== 'begin') continue;
      const { procedure, train } = input.entry;
      const station = this.stations[name];
      if (name === this.#trainee)
        this.order =
          commentOn(statement) ?? [PROCEDURES[procedure].name, train?.number].join(' ').trim();
      yield* until(() => {
        const { ledger, section } = station.place(SECTION_ID);
        if (offeredIn(ledger, section).includes(procedure)) station.submit(SECTION_ID, input);
        return jobOf(station.state(SECTION_ID).ledger, procedure) !== undefined;
      });
    }
  }

  *#wait({ lastsMs }: Cue): Script {
    this.#practice.wantPace('rush');
    yield lastsMs;
  }

  *#perform({ statement, happenings, lastsMs }: Cue): Script {
    const his = statement.actor === this.#trainee;
    const played = happenings.filter(
      ({ name, input }) =>
        input.type === 'track' || (name !== this.#trainee && HANDS_ON.includes(input.type)),
    );
    const own = happenings.filter(
      ({ name, input }) =>
        name === this.#trainee && (HANDS_ON.includes(input.type) || (his && input.type === 'tick')),
    );
    this.#practice.wantPace('real');
    yield* until(() => this.#neighbour.robot.hands.doing === 'nothing');
    const bare = statement.text.replace(COMMENT, '');
    if (his) yield* this.#await(commentOn(statement), bare, played.length > 0 ? own : happenings);
    let doneMs = 0;
    for (const { name, input, atMs } of played) {
      if (!his) yield atMs - doneMs;
      doneMs = atMs;
      this.stations[name].submit(SECTION_ID, input);
    }
    if (his) return;
    yield lastsMs - doneMs;
    yield* this.#await(null, `Your part in: ${bare}`, own);
  }

  /** He may have done it early, and each thing that he does is counted for one statement only. */
  *#await(order: string | null, hint: string, happenings: readonly Happening[]): Script {
    this.order = order ?? (this.#practice.testing ? null : hint);
    for (const mark of happenings.flatMap(({ name, marks }) => marks.map((m) => `${name} ${m}`))) {
      yield* until(() => this.#seen.includes(mark));
      this.#seen.splice(this.#seen.indexOf(mark), 1);
    }
    this.order = null;
  }
}
