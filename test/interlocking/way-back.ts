/** The properties that say the interlocking is never stuck. */
import { hasFailed, type Node } from './ends.ts';
import { hasRogue } from './ground.ts';
import { Integers } from './states.ts';
import type { World } from './world.ts';

const AT_REST = 1;
const FAILED = 2;
const GREEN = 4;

function rests({ shows, offNormal, end }: Node): boolean {
  const free = shows.panel?.lineFree ?? true;
  return shows.block === 'closed' && !shows.tol && free && offNormal === 0 && !end.suspended;
}

export class WayBack {
  readonly #flags = new Integers();
  /** Where each state's steps begin in `#steps`. */
  readonly #starts = new Integers();
  /** The state that each leads to, doubled, plus one if it is only for after a failure. */
  readonly #steps = new Integers();

  /** States are added in order, each followed by its steps. */
  addState({ nodes, ground }: World): void {
    const atRest = nodes.every(rests) && ground.movers.length === 0;
    const green = nodes.some(({ shows }) => shows.lss === 'green');
    const failed = nodes.some(hasFailed) || hasRogue(ground);
    this.#flags.push(+atRest * AT_REST + +failed * FAILED + +green * GREEN);
    this.#starts.push(this.#steps.length);
  }

  addStep(to: number, recovery: boolean): void {
    this.#steps.push(to * 2 + +recovery);
  }

  /** The first state that has no way back, and what it cannot reach. */
  stuck(): { index: number; says: string } | null {
    this.#starts.push(this.#steps.length);
    const properties = [
      [AT_REST, false, 'Line Closed by ordinary working, though no failure is declared'],
      [AT_REST, true, 'Line Closed, even by suspending and restoring'],
      [GREEN, true, 'a green Last Stop Signal for another train'],
    ] as const;
    for (const [goal, mayFail, what] of properties) {
      const index = this.#firstCutOff(goal, mayFail);
      if (index >= 0) return { index, says: `no way to ${what}` };
    }
    return null;
  }

  #firstCutOff(goal: number, mayFail: boolean): number {
    const flags = this.#flags.at.subarray(0, this.#flags.length);
    const [starts, steps] = [this.#starts.at, this.#steps.at];
    const reaches = Uint8Array.from(flags, (flag) => +((flag & goal) !== 0));
    const counts = (index: number): boolean => mayFail || (flags[index]! & FAILED) === 0;
    let left = Int32Array.from(flags.keys()).filter((index) => !reaches[index] && counts(index));
    for (let before = Infinity; left.length < before;) {
      before = left.length;
      // Sweeping each way in turn carries the news far in few sweeps.
      left = left.reverse().filter((index) => {
        for (let at = starts[index]!; at < starts[index + 1]!; at += 1) {
          const step = steps[at]!;
          if (reaches[step >> 1] && (mayFail || step % 2 === 0)) return !(reaches[index] = 1);
        }
        return true;
      });
    }
    return left.sort()[0] ?? -1;
  }
}
