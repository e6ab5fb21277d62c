/** The set of states that have been reached, four integers each, and the steps between them. */
import type { Status } from './ends.ts';
import { codeOf, mirrored, type Ground } from './ground.ts';
import type { Model, World } from './world.ts';

export class Integers {
  length = 0;
  at = new Int32Array(1024);

  push(value: number): void {
    if (this.length === this.at.length) {
      const longer = new Int32Array(this.length * 2);
      longer.set(this.at);
      this.at = longer;
    }
    this.at[this.length++] = value;
  }
}

const WIDTH = 4;

function hashOf(a: number, b: number, c: number, d: number): number {
  let hash = Math.imul(a, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ b, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13) ^ c, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 16) ^ d, 0x27d4eb2f);
  return hash ^ (hash >>> 15);
}

export class States {
  count = 0;
  readonly #model: Model;
  readonly #keys = new Integers();
  readonly #grounds = new Map<number, Ground>();
  readonly #wireIds = new Map<string, number>();
  readonly #wires: World['wires'][] = [[[], []]];
  /** Open addressing. Each slot holds a state's index plus one. */
  #slots = new Int32Array(1024);

  constructor(model: Model) {
    this.#model = model;
  }

  /** The state's index, which is `count - 1` if it is new. Mirror images are one state. */
  indexOf(seen: World): number {
    const { nodes, wires, ground } = this.#isMirrored(seen) ? mirror(seen) : seen;
    const [a, b, c, d] = [nodes[0].id, nodes[1].id, this.#idOf(wires), codeOf(ground)];
    const slot = this.#slotOf(a, b, c, d);
    if (this.#slots[slot]) return this.#slots[slot] - 1;
    for (const part of [a, b, c, d]) this.#keys.push(part);
    this.#grounds.set(d, ground);
    this.#slots[slot] = this.count += 1;
    if (this.count * 2 > this.#slots.length) this.#grow();
    return this.count - 1;
  }

  at(index: number): World {
    const [a = 0, b = 0, c = 0, d = 0] = this.#keys.at.subarray(index * WIDTH, (index + 1) * WIDTH);
    const [x, y] = this.#model.ends;
    return { nodes: [x.all[a]!, y.all[b]!], wires: this.#wires[c]!, ground: this.#grounds.get(d)! };
  }

  #isMirrored({ nodes }: World): boolean {
    return this.#model.ends[0] === this.#model.ends[1] && nodes[0].id > nodes[1].id;
  }

  #idOf(wires: World['wires']): number {
    if (wires[0].length + wires[1].length === 0) return 0;
    const named = (wire: readonly Status[]): string => wire.map(({ id }) => id).join();
    const key = `${named(wires[0])}/${named(wires[1])}`;
    let id = this.#wireIds.get(key);
    if (id === undefined) this.#wireIds.set(key, (id = this.#wires.push(wires) - 1));
    return id;
  }

  #slotOf(a: number, b: number, c: number, d: number): number {
    const keys = this.#keys.at;
    const mask = this.#slots.length - 1;
    for (let slot = hashOf(a, b, c, d) & mask; ; slot = (slot + 1) & mask) {
      const at = (this.#slots[slot]! - 1) * WIDTH;
      if (at < 0) return slot;
      if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c && keys[at + 3] === d) {
        return slot;
      }
    }
  }

  #grow(): void {
    const keys = this.#keys.at;
    this.#slots = new Int32Array(this.#slots.length * 4);
    for (let index = 0, at = 0; index < this.count; index += 1, at += WIDTH) {
      const slot = this.#slotOf(keys[at]!, keys[at + 1]!, keys[at + 2]!, keys[at + 3]!);
      this.#slots[slot] = index + 1;
    }
  }
}

function mirror({ nodes, wires, ground }: World): World {
  return { nodes: [nodes[1], nodes[0]], wires: [wires[1], wires[0]], ground: mirrored(ground) };
}
