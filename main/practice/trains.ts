/** Simulated trains on one section. Their loco pilots obey the signals. */
import type { TrackEvent } from '../block/end.ts';
import { USUAL_AXLES } from '../block/track.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import { jobOf } from '../procedures/ledger.ts';
import { classOf } from '../procedures/passage.ts';
import type { WordsOf } from '../procedures/telephone.ts';
import type { Clock } from '../station/clock.ts';
import type { SectionState } from '../station/section-state.ts';
import { movementDue, papersCarried } from './departures.ts';

const STARTS_IN_MS = 20_000;
const LOOKS_AGAIN_MS = 5000;
const DRAWS_IN_MS = 15_000;
const LENGTH_MS = 30_000;
const PUSHES_BACK_IN_MS = 180_000;
const SHUNTS_FOR_MS = 120_000;
/** Long enough for a goods train to be overdue, and for its checklist. */
const STALLS_FOR_MS = 35 * 60_000;

export type Side = 'here' | 'there';
const SIDES = ['here', 'there'] as const;
const otherSide = (side: Side): Side => (side === 'here' ? 'there' : 'here');

/** What can go wrong with one train. */
export type Upset = 'no-tail-lamp' | 'overdue' | 'miscount';

/** A train in the section. */
export interface Run {
  from: Side;
  to: Side;
  stage: 'running' | 'stopped' | 'passing';
  /** When it reaches the First Stop Signal, by the wall clock of practice. */
  reachesAtMs: number;
  /** A shunt move stays this side of the First Stop Signal, so no signal takes it back. */
  shunt?: boolean;
  upset?: Upset;
  papers?: WordsOf<'papers'>;
}

export interface Keeper {
  load: () => Run | null;
  save: (run: Run | null) => void;
  /** Makes a move, so that a restart finds all of it or none. */
  during: (was: Run | null, side: Side, move: () => void) => void;
}

export const FORGETFUL: Keeper = {
  load: () => null,
  save: () => {},
  during: (_was, _side, move) => move(),
};

interface Next {
  side: Side;
  event: TrackEvent;
  inMs: number;
}

function upsetRun(run: Run, upset: Upset | undefined): Run {
  return {
    ...run,
    upset,
    reachesAtMs: run.reachesAtMs + (upset === 'overdue' ? STALLS_FOR_MS : 0),
  };
}

export class Trains {
  /** Where the last train came in with no tail lamp, until another enters. */
  cameWithoutTailLamp: Side | null = null;
  /** A train that has its authority still waits for this, as for its booked time. */
  mayStart: (side: Side) => boolean = () => true;

  readonly #ends: Record<Side, SectionEnd>;
  readonly #clock: Clock;
  readonly #keeper: Keeper;
  readonly #stops: (() => void)[];
  #run: Run | null;
  #nextUpset: Upset | undefined;
  #waiting: { name: string; cancel: () => void } | null = null;

  constructor(ends: Record<Side, SectionEnd>, keeper = FORGETFUL) {
    this.#ends = ends;
    this.#clock = ends.here.station.clock;
    this.#keeper = keeper;
    this.#run = keeper.load();
    this.#stops = SIDES.map((side) =>
      ends[side].station.stepped.add(({ section, noted }) => {
        if (section.id === ends[side].id && noted.length > 0) this.#plan();
      }),
    );
    this.#plan();
  }

  get run(): Run | null {
    return this.#run;
  }

  /** For the train that is running, or else the next. */
  upset(upset: Upset): void {
    const run = this.#run;
    if (run && (upset !== 'overdue' || run.stage === 'running')) {
      this.#keep(upsetRun(run, upset));
      this.#plan();
    } else {
      this.#nextUpset = upset;
    }
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#waiting?.cancel();
  }

  #state(side: Side): SectionState {
    return this.#ends[side].station.state(this.#ends[side].id);
  }

  #keep(run: Run | null): void {
    this.#run = run;
    this.#keeper.save(run);
  }

  #next(): Next | null {
    const run = this.#run;
    const from = SIDES.find((each) => {
      const due = movementDue(this.#state(each));
      return run ? due === 'relief' : due !== null;
    });
    if (from) return { side: from, event: 'enters', inMs: STARTS_IN_MS };
    if (!run) return null;
    const side = run.to;
    const { end, ledger } = this.#state(side);
    const homeOff = end.homeOff || !!ledger.passage?.piloted;
    if (run.shunt) return { side, event: 'complete', inMs: run.reachesAtMs - this.#clock.wallMs() };
    if (run.stage === 'passing') return { side, event: 'complete', inMs: LENGTH_MS };
    if (run.stage === 'stopped')
      return homeOff ? { side, event: 'passes-home', inMs: DRAWS_IN_MS } : null;
    return {
      side,
      event: homeOff ? 'passes-home' : 'stops',
      inMs: run.reachesAtMs - this.#clock.wallMs(),
    };
  }

  #plan(inMs?: number): void {
    const run = this.#run;
    if (
      run &&
      run.to !== run.from &&
      run.stage !== 'passing' &&
      jobOf(this.#state(run.from).ledger, 'push-back')
    ) {
      const reachesAtMs = this.#clock.wallMs() + PUSHES_BACK_IN_MS;
      this.#keep({ ...run, to: run.from, stage: 'running', reachesAtMs });
    }
    const next = this.#next();
    const name = `${next?.side} ${next?.event} ${this.#run?.reachesAtMs}`;
    if (this.#waiting?.name === name) return;
    this.#waiting?.cancel();
    this.#waiting = next && {
      name,
      cancel: this.#clock.after(inMs ?? next.inMs, () => this.#happen(next)),
    };
  }

  #start(from: Side): Run | null {
    const { station, id } = this.#ends[from];
    const state = this.#state(from);
    const nowMs = this.#clock.wallMs();
    const movement = movementDue(state);
    const runsMs =
      station.section(id).runningTimeS[classOf(state.ledger.passage?.train ?? null)] * 1000 -
      LENGTH_MS;
    if (movement === 'relief') {
      // The engine brings on whatever stands in the section.
      const run = this.#run;
      return run && { ...run, reachesAtMs: Math.min(run.reachesAtMs, nowMs + runsMs) };
    }
    const run: Run =
      movement === 'shunt'
        ? { from, to: from, stage: 'running', reachesAtMs: nowMs + SHUNTS_FOR_MS, shunt: true }
        : { from, to: otherSide(from), stage: 'running', reachesAtMs: nowMs + runsMs };
    const upset = this.#nextUpset;
    this.#nextUpset = undefined;
    this.cameWithoutTailLamp = null;
    return { ...upsetRun(run, upset), papers: papersCarried(state.ledger) };
  }

  #runAfter({ side, event }: Next): Run | null {
    if (event === 'enters') return this.#start(side);
    if (event === 'complete' || !this.#run) return null;
    return { ...this.#run, stage: event === 'stops' ? 'stopped' : 'passing' };
  }

  #happen(next: Next): void {
    const { station, id } = this.#ends[next.side];
    this.#waiting = null;
    if (next.event === 'enters' && !this.mayStart(next.side)) return this.#plan(LOOKS_AGAIN_MS);
    const done = next.event === 'complete' ? this.#run : null;
    if (done?.upset === 'no-tail-lamp') this.cameWithoutTailLamp = next.side;
    const axles = done?.upset === 'miscount' ? USUAL_AXLES - 1 : undefined;
    this.#keeper.during(this.#run, next.side, () => {
      this.#keep(this.#runAfter(next));
      station.submit(id, { type: 'track', event: next.event, axles });
    });
    if (done?.papers) {
      station.submit(id, { type: 'entry', entry: { type: 'hear', words: done.papers } });
    }
    this.#plan();
  }
}
