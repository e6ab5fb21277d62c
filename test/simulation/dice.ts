import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** All of a run's chance comes from here, so a seed replays it. */
export class Dice {
  readonly #generator;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // Neighbouring seeds begin alike.
    this.#generator.jump();
  }

  #fraction() {
    return (this.#generator.next() >>> 0) / 2 ** 32;
  }

  chance(probability: number) {
    return this.#fraction() < probability;
  }

  between(least: number, most: number) {
    return least + Math.floor(this.#fraction() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.between(0, items.length - 1)];
  }
}
