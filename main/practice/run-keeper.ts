/** Keeps a simulated train over a restart. Its move and the entry for it are two writes, in two files. */
import type { SectionEnd } from '../link/memory-link.ts';
import type { Register } from '../register/register.ts';
import type { Keeper, Run, Side } from './trains.ts';

/** A move that may not have reached that side's register, which ended at `afterSeq`. */
interface Moving {
  was: Run | null;
  side: Side;
  afterSeq: number;
}

export class RunKeeper implements Keeper {
  readonly #ends: Record<Side, SectionEnd>;
  readonly #register: Register;

  constructor(ends: Record<Side, SectionEnd>) {
    this.#ends = ends;
    this.#register = ends.there.station.register;
  }

  /** A move that was never entered is taken back, to be made again. */
  load(): Run | null {
    const moving = this.#register.document<Moving | null>('train-moving');
    if (moving) {
      if (!this.#wasEntered(moving)) this.save(moving.was);
      this.#register.saveDocument('train-moving', null);
    }
    return this.#register.document<Run | null>('train');
  }

  save(run: Run | null): void {
    this.#register.saveDocument('train', run);
  }

  during(was: Run | null, side: Side, move: () => void): void {
    const afterSeq = this.#ends[side].station.register.head().seq;
    this.#register.saveDocument('train-moving', { was, side, afterSeq } satisfies Moving);
    move();
    this.#register.saveDocument('train-moving', null);
  }

  #wasEntered({ side, afterSeq }: Moving): boolean {
    const { station, id } = this.#ends[side];
    const next = station.register
      .sql<{ kind: string }>(
        'SELECT kind FROM entries WHERE seq > ? AND +section = ? ORDER BY seq LIMIT 1',
      )
      .get(afterSeq, id);
    return next !== undefined && next.kind !== 'restarted';
  }
}
