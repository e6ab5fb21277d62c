/** Where the trains really are. Loco pilots obey signals and tickets, and nothing else. */
import type { TrackEvent } from '../../main/block/end.ts';
import { Listeners } from '../../main/station/listeners.ts';
import { checkOneAuthority } from './checkers.ts';
import { otherEnd, type Ends, type Post } from './post.ts';
import type { World } from './world.ts';

/** At the First Stop Signal, before he is piloted in. */
const PATIENCE_MS = 120_000;

interface Ticket {
  from: Post;
  serial: number;
  train: string | null;
}

export interface Run {
  from: Post;
  to: Post;
  by: 'signal' | 'ticket';
  /** Where the register stood as the train passed. */
  leftAfterSeq: number;
}

export interface FinishedRun extends Run {
  cameAfterSeq: number;
  cameAtMs: number;
}

export class Track {
  train: Run | null = null;
  /** In loco pilots' hands. */
  tickets: Ticket[] = [];
  /** Every train that has left the section, in order. */
  readonly runs: FinishedRun[] = [];
  readonly cleared = new Listeners<Run>();
  readonly #world;
  readonly #ends;

  constructor(world: World, ends: Ends) {
    this.#world = world;
    this.#ends = ends;
    for (const post of ends) {
      post.stepped.add(({ noted }) => {
        for (const { fact } of noted) {
          if (fact.kind === 'lss-cleared') world.later(2000, 8000, () => this.#startOnSignal(post));
          if (fact.kind === 'ticket')
            this.#handOver({ from: post, serial: fact.serial, train: fact.train });
          if (fact.kind === 'ticket-recovered') {
            this.tickets = this.tickets.filter(
              ({ from, serial }) => from !== post || serial !== fact.serial,
            );
          }
        }
        checkOneAuthority(ends, this);
      });
      post.pc.switched.add(() => checkOneAuthority(ends, this));
    }
  }

  #startOnSignal(from: Post) {
    if (from.state?.end.lssOff) this.#start(from, 'signal');
  }

  #handOver(ticket: Ticket) {
    this.tickets.push(ticket);
    const start = () => {
      if (!this.tickets.includes(ticket)) return;
      if (ticket.from.state) this.#start(ticket.from, 'ticket');
      else this.#world.later(1000, 2000, start);
    };
    this.#world.later(3000, 20_000, start);
  }

  #start(from: Post, by: Run['by']) {
    this.tickets = [];
    const to = otherEnd(this.#ends, from);
    const run = (this.train = { from, to, by, leftAfterSeq: from.lastSeq });
    from.submit({ type: 'track', event: 'enters' });
    this.#world.later(5000, 25_000, () => this.#approach(run, 0));
  }

  #approach(run: Run, waitedMs: number) {
    const { to } = run;
    if (to.state?.end.homeOff || waitedMs >= PATIENCE_MS) return this.#drawIn(run);
    if (waitedMs === 0) to.submit({ type: 'track', event: 'stops' });
    this.#world.clock.after(2000, () => this.#approach(run, waitedMs + 2000));
  }

  #drawIn(run: Run) {
    this.#pass(run.to, 'passes-home', () =>
      this.#pass(run.to, 'complete', () => this.cleared.emit(run)),
    );
  }

  /** A train stands still at a station whose console is off. */
  #pass(post: Post, event: TrackEvent, then: () => void) {
    if (!post.state) return void this.#world.later(1000, 2000, () => this.#pass(post, event, then));
    if (event === 'complete') {
      this.runs.push({
        ...this.train!,
        cameAfterSeq: post.lastSeq,
        cameAtMs: this.#world.clock.monoMs(),
      });
      this.#world.count('trains');
      this.#world.count(`trains on a ${this.train!.by}`);
      this.train = null;
    }
    post.submit({ type: 'track', event });
    this.#world.later(1000, 3000, then);
  }
}
