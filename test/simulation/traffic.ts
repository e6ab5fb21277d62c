/** Keeps one section busy: on the instrument, and on paper when that fails or its SMs are stuck. */
import type { Cable } from './cable.ts';
import { otherEnd, type Ends } from './post.ts';
import { StationMaster } from './station-master.ts';
import { listenOnTelephone } from './telephone.ts';
import type { Track } from './track.ts';
import { Violation, type World } from './world.ts';

const LOOKS_MS = 2000;
const STUCK_MS = 200_000;
const STUCK_ON_PAPER_MS = 60_000;
/** With no train run and no return to Line Closed. */
const NO_WAY_OUT_MS = 1_200_000;

export class Traffic {
  readonly #world;
  readonly #ends;
  readonly #track;
  readonly #masters;
  #movedMs = 0;
  #workedMs = 0;
  /** Trains still to run on paper before block working is restored. */
  #onPaper = 0;

  constructor(world: World, ends: Ends, track: Track, cable: Cable) {
    this.#world = world;
    this.#ends = ends;
    this.#track = track;
    this.#masters = ends.map((post) => new StationMaster(world, post));
    listenOnTelephone(world, ends[0], ends[1]);
    listenOnTelephone(world, ends[1], ends[0]);
    track.cleared.add(() => (this.#movedMs = this.#workedMs = world.clock.monoMs()));
    world.later(0, LOOKS_MS, () => this.#look());
    world.nowAndThen(3600, () => {
      cable.cut(world.dice.between(60_000, 400_000));
      world.later(0, 20_000, () => this.#suspend());
    });
  }

  get atRest() {
    return (
      this.#idle &&
      this.#ends.every(({ state }) => state!.ledger.linked && !state!.ledger.suspended) &&
      this.#ends.every(({ state }) => state!.end.position === 'closed')
    );
  }

  get #idle() {
    const busy = ({ state }: Ends[0]) => !state || state.ledger.jobs.length || state.ledger.passage;
    return !this.#track.train && !this.#ends.some(busy);
  }

  #look() {
    const { clock, dice, windingDown } = this.#world;
    const nowMs = clock.monoMs();
    clock.after(LOOKS_MS, () => this.#look());
    if (nowMs - this.#workedMs > NO_WAY_OUT_MS) {
      throw new Violation(
        this.#ends[0].id,
        'no way out: the section has been stuck for 20 minutes',
      );
    }
    const suspended = this.#ends.filter(({ state }) => state?.ledger.suspended).length;
    if (this.atRest) {
      this.#movedMs = this.#workedMs = nowMs;
      if (!windingDown) this.#offerTrain();
    } else if (nowMs - this.#movedMs > (suspended ? STUCK_ON_PAPER_MS : STUCK_MS)) {
      this.#movedMs = nowMs;
      if (!suspended) return this.#suspend();
      this.#world.happen(this.#ends[0].id, 'muddles sorted out');
      const clear = !this.#track.train;
      for (const master of this.#masters) master.sortOut(clear, otherEnd(this.#ends, master.post));
    } else if (suspended === 2 && this.#idle) {
      const dead = this.#ends.some(({ state }) => !state!.ledger.linked);
      const again = !windingDown && (dead || (this.#onPaper -= 1) >= 0);
      if (again) this.#offerTrain();
      else if (!dead) dice.pick(this.#masters).enter({ type: 'begin', procedure: 'restore' });
    }
  }

  #suspend() {
    const { dice, clock } = this.#world;
    this.#world.happen(this.#ends[0].id, 'suspensions');
    this.#movedMs = clock.monoMs();
    this.#onPaper = dice.between(0, 2);
    dice.pick(this.#masters).suspend();
  }

  #offerTrain() {
    const { dice } = this.#world;
    const both = dice.chance(0.03);
    if (both) this.#world.count('enquiries from both ends at once');
    for (const master of this.#masters) master.tidy();
    for (const master of both ? this.#masters : [dice.pick(this.#masters)]) {
      master.enter({ type: 'begin', procedure: 'despatch', train: master.newTrain() });
    }
  }
}
