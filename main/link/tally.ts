/**
 * Codes and words are never sent twice, since a late one could mislead. Both ends count them
 * instead, on disk with the entries themselves, so that no loss or crash hides one.
 */
import { Refused } from '../station/refused.ts';
import type { Station, Stepped } from '../station/station.ts';
import { isSaidOnce } from './frames.ts';
import type { Counts } from './session.ts';

interface Kept extends Counts {
  /** Of the far end's `given`, how many are accounted for: taken, or known to be missed. */
  known: number;
  farMissed: number;
  /** Losses each way that the SM has yet to note. */
  unnoted: Losses;
}

export interface Losses {
  in: number;
  out: number;
}

const NO_LOSSES: Losses = { in: 0, out: 0 };
const FRESH: Kept = { given: 0, missed: 0, known: 0, farMissed: 0, unnoted: NO_LOSSES };

const documentOf = (id: string): string => `link-tally:${id}`;

/** The two ends of a new pairing both count from nothing. */
export function resetTally({ register }: Station, id: string): void {
  register.saveDocument(documentOf(id), FRESH);
}

export function lossInWords(way: keyof Losses, count: number, them: string): string {
  const what = count === 1 ? '1 bell signal or message' : `${count} bell signals or messages`;
  return way === 'in'
    ? `${what} from ${them} did not reach this console`
    : `${what} from here did not reach ${them}`;
}

export class Tally {
  readonly #station: Station;
  readonly #id: string;
  #kept: Kept;

  constructor(station: Station, id: string) {
    this.#station = station;
    this.#id = id;
    this.#kept = station.register.document<Kept>(documentOf(id)) ?? FRESH;
  }

  get counts(): Counts {
    return { given: this.#kept.given, missed: this.#kept.missed };
  }

  get unnoted(): Losses {
    return this.#kept.unnoted;
  }

  /** Inside the step's transaction. */
  write(stepped: Stepped): void {
    const after = this.#after(stepped);
    if (after !== this.#kept) this.#save(after);
  }

  /** Once the step stands. */
  count(stepped: Stepped): void {
    this.#kept = this.#after(stepped);
  }

  /** A count that has gone back means a restored backup there, and is simply taken up. */
  compare({ given, missed }: Counts): void {
    const kept = this.#kept;
    if (given === kept.known && missed === kept.farMissed) return;
    const lostIn = Math.max(0, given - kept.known);
    const lostOut = Math.max(0, missed - kept.farMissed);
    this.#kept = {
      given: kept.given,
      missed: kept.missed + lostIn,
      known: given,
      farMissed: missed,
      unnoted: { in: kept.unnoted.in + lostIn, out: kept.unnoted.out + lostOut },
    };
    if (lostIn > 0) this.#recordLoss('in', lostIn);
    if (lostOut > 0) this.#recordLoss('out', lostOut);
  }

  note(): void {
    const kept = { ...this.#kept, unnoted: NO_LOSSES };
    const text = 'Signals and messages lost on the line: noted';
    this.#station.record({ section: this.#id, kind: 'link-loss-noted', text }, () =>
      this.#save(kept),
    );
    this.#kept = kept;
  }

  #after({ input, messages }: Stepped): Kept {
    const given = messages.filter(isSaidOnce).length;
    const taken = Number(input.type === 'message' && isSaidOnce(input.message));
    if (given + taken === 0) return this.#kept;
    return { ...this.#kept, given: this.#kept.given + given, known: this.#kept.known + taken };
  }

  #save(kept: Kept): void {
    this.#station.register.saveDocument(documentOf(this.#id), kept);
  }

  #recordLoss(way: keyof Losses, count: number): void {
    const section = this.#id;
    const text = lossInWords(way, count, this.#station.section(section).neighbour.name);
    try {
      this.#station.record(
        { section, kind: 'link-loss', ink: 'red', text, detail: { way, count } },
        () => this.#save(this.#kept),
      );
    } catch (error) {
      // A failing disk has its own alarm, and the loss still shows on screen.
      if (!(error instanceof Refused)) throw error;
    }
  }
}
