/** Keeps one section busy, and has its SMs suspend and restore it when they are stuck. */
import type { Ends } from './post.ts';
import { StationMaster } from './station-master.ts';
import type { Track } from './track.ts';
import { Violation, type World } from './world.ts';

const LOOKS_MS = 2000;
const STUCK_MS = 200_000;
const NO_WAY_OUT_MS = 3_600_000;

export class Traffic {
  readonly #world;
  readonly #ends;
  readonly #track;
  readonly #masters;
  #movedMs = 0;
  #restedMs = 0;

  constructor(world: World, ends: Ends, track: Track) {
    this.#world = world;
    this.#ends = ends;
    this.#track = track;
    this.#masters = ends.map((post) => new StationMaster(world, post));
    track.cleared.add(() => (this.#movedMs = world.clock.monoMs()));
    world.later(0, LOOKS_MS, () => this.#look());
  }

  get atRest() {
    return this.#ends.every(({ state }) => {
      if (!state || this.#track.train) return false;
      const { end, ledger } = state;
      return ledger.linked && end.position === 'closed' && !ledger.suspended && !ledger.jobs.length;
    });
  }

  #look() {
    const { clock } = this.#world;
    const nowMs = clock.monoMs();
    clock.after(LOOKS_MS, () => this.#look());
    if (nowMs - this.#restedMs > NO_WAY_OUT_MS) {
      throw new Violation(this.#ends[0].id, 'no way out: the section has not closed for an hour');
    }
    if (this.#ends.some(({ state }) => state?.ledger.suspended)) return this.#restore();
    if (this.atRest) {
      this.#movedMs = this.#restedMs = nowMs;
      if (!this.#world.windingDown) this.#offerTrain();
    } else if (nowMs - this.#movedMs > STUCK_MS) {
      this.#world.happen(this.#ends[0].id, 'suspensions');
      this.#world.dice.pick(this.#masters).enter({ type: 'suspend', cause: 'Any other defect' });
    }
  }

  #offerTrain() {
    const { dice } = this.#world;
    for (const master of this.#masters) master.tidy();
    for (const master of dice.chance(0.02) ? this.#masters : [dice.pick(this.#masters)]) {
      master.enter({ type: 'begin', procedure: 'despatch', train: master.newTrain() });
    }
  }

  #restore() {
    this.#movedMs = this.#world.clock.monoMs();
    if (this.#track.train) return;
    for (const master of this.#masters) {
      master.tidy();
      master.enter({ type: 'restore' });
    }
  }
}
