/** Simulated trains on one section. Their loco pilots obey the signals. */
import type { TrackEvent } from '../block/end.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import { jobOf } from '../procedures/ledger.ts';
import { classOf } from '../procedures/passage.ts';
import type { Clock } from '../station/clock.ts';
import type { SectionState } from '../station/section-state.ts';

const STARTS_IN_MS = 20_000;
const DRAWS_IN_MS = 15_000;
const LENGTH_MS = 30_000;
const PUSHES_BACK_IN_MS = 180_000;

export type Side = 'here' | 'there';
const SIDES = ['here', 'there'] as const;
const otherSide = (side: Side): Side => (side === 'here' ? 'there' : 'here');

/** A train in the section. */
export interface Run {
  from: Side;
  to: Side;
  stage: 'running' | 'stopped' | 'passing';
  /** When it reaches the First Stop Signal, by the wall clock of practice. */
  reachesAtMs: number;
}

export interface RunKeeper {
  load: () => Run | null;
  save: (run: Run | null) => void;
}

interface Next {
  side: Side;
  event: TrackEvent;
  inMs: number;
}

export class Trains {
  readonly #ends: Record<Side, SectionEnd>;
  readonly #clock: Clock;
  readonly #keeper: RunKeeper | undefined;
  readonly #stops: (() => void)[];
  #run: Run | null;
  #waiting: { name: string; cancel: () => void } | null = null;

  constructor(ends: Record<Side, SectionEnd>, keeper?: RunKeeper) {
    this.#ends = ends;
    this.#clock = ends.here.station.clock;
    this.#keeper = keeper;
    this.#run = keeper?.load() ?? null;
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

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#waiting?.cancel();
  }

  #state(side: Side): SectionState {
    return this.#ends[side].station.state(this.#ends[side].id);
  }

  #keep(run: Run | null): void {
    this.#run = run;
    this.#keeper?.save(run);
  }

  #next(): Next | null {
    const run = this.#run;
    if (!run) {
      const side = SIDES.find((each) => this.#state(each).end.lssOff);
      return side ? { side, event: 'enters', inMs: STARTS_IN_MS } : null;
    }
    const side = run.to;
    const { homeOff } = this.#state(side).end;
    if (run.stage === 'passing') return { side, event: 'complete', inMs: LENGTH_MS };
    if (run.stage === 'stopped')
      return homeOff ? { side, event: 'passes-home', inMs: DRAWS_IN_MS } : null;
    return {
      side,
      event: homeOff ? 'passes-home' : 'stops',
      inMs: run.reachesAtMs - this.#clock.wallMs(),
    };
  }

  #plan(): void {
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
      cancel: this.#clock.after(next.inMs, () => this.#happen(next)),
    };
  }

  #runAfter({ side, event }: Next): Run | null {
    if (event === 'enters') {
      const { station, id } = this.#ends[side];
      const train = this.#state(side).ledger.passage?.train ?? null;
      const runsMs = station.section(id).runningTimeS[classOf(train)] * 1000 - LENGTH_MS;
      return {
        from: side,
        to: otherSide(side),
        stage: 'running',
        reachesAtMs: this.#clock.wallMs() + runsMs,
      };
    }
    if (event === 'complete' || !this.#run) return null;
    return { ...this.#run, stage: event === 'stops' ? 'stopped' : 'passing' };
  }

  #happen(next: Next): void {
    const { station, id } = this.#ends[next.side];
    this.#waiting = null;
    this.#keep(this.#runAfter(next));
    station.submit(id, { type: 'track', event: next.event });
    this.#plan();
  }
}
