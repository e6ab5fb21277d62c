/** A section's network, far worse than TCP would let it be, so that the gate has work to do. */
import { RETRY_MS } from '../../main/link/tls.ts';
import type { Receiver } from '../../main/link/wire.ts';
import { checkDeadLineShows, checkFresh } from './checkers.ts';
import type { Ends } from './post.ts';
import type { World } from './world.ts';

/** Of each frame, while the cable is in a bad spell. */
const FAULT_RATE = 0.02;
const KEPT_FRAMES = 50;

interface Sent {
  line: string;
  atMs: number;
}

interface Connection {
  /** Null once that end has hung up or lost power. */
  receivers: (Receiver | null)[];
  /** When each end's latest frame arrives. */
  lastMs: number[];
}

export class Cable {
  readonly #world;
  readonly #ends;
  readonly #id;
  /** By the end that sends. */
  readonly #cutUntilMs = [0, 0];
  readonly #kept: Sent[][] = [[], []];
  #badUntilMs = 0;
  #connection: Connection = { receivers: [null, null], lastMs: [] };
  #sessions = 0;
  #onTheWire: Sent | null = null;

  constructor(world: World, ends: Ends) {
    this.#world = world;
    this.#ends = ends;
    this.#id = ends[0].id;
    for (const [side, post] of ends.entries()) {
      post.pc.switched.add(() => (this.#connection.receivers[side] = null));
      post.stepped.add(({ input }) => {
        if (input.type === 'message')
          checkFresh(post, world.clock.monoMs() - this.#onTheWire!.atMs);
      });
    }
    world.nowAndThen(900, () => {
      this.#badUntilMs = world.clock.monoMs() + world.dice.between(2000, 20_000);
    });
    world.nowAndThen(1800, () => this.cut(world.dice.between(500, 30_000)));
    world.later(0, RETRY_MS, () => this.#dial());
  }

  cut(forMs: number, sides = this.#world.dice.pick([[0], [1], [0, 1]])) {
    const { clock } = this.#world;
    this.#world.happen(this.#id, sides.length > 1 ? 'partitions' : 'one-way partitions', forMs);
    for (const side of sides) {
      this.#cutUntilMs[side] = Math.max(this.#cutUntilMs[side], clock.monoMs() + forMs);
    }
    if (forMs > 3000) clock.after(3000, () => checkDeadLineShows(this.#ends));
  }

  #isCut(side: number) {
    return this.#world.clock.monoMs() < this.#cutUntilMs[side];
  }

  #dial() {
    this.#world.clock.after(RETRY_MS, () => this.#dial());
    if (this.#connection.receivers[0] || this.#isCut(0) || this.#isCut(1)) return;
    if (!this.#ends.every(({ pc }) => pc.running)) return;
    const connection: Connection = { receivers: [], lastMs: [0, 0] };
    this.#connection = connection;
    this.#sessions += 1;
    for (const [side, { pc, id }] of this.#ends.entries()) {
      const wire = {
        send: (line: string) => this.#send(connection, side, line),
        close: () => (connection.receivers[side] = null),
      };
      connection.receivers[side] = pc.running!.links.get(id)!.carry(wire, `s${this.#sessions}`);
    }
  }

  #send(connection: Connection, side: number, line: string) {
    const { clock, dice } = this.#world;
    const sent = { line, atMs: clock.monoMs() };
    const kept = this.#kept[side];
    kept[kept.length < KEPT_FRAMES ? kept.length : dice.between(0, KEPT_FRAMES - 1)] = sent;
    if (this.#isCut(side)) return;
    const strikes = (fault: string) => {
      if (sent.atMs >= this.#badUntilMs || !dice.chance(FAULT_RATE)) return false;
      this.#world.happen(this.#id, fault);
      return true;
    };
    const deliver = (frame: Sent, inMs: number) =>
      clock.after(inMs, () => {
        this.#onTheWire = frame;
        connection.receivers[1 - side]?.take(frame.line);
      });
    if (strikes('frames lost')) return;
    if (strikes('frames repeated')) deliver(sent, dice.between(1, 3000));
    if (strikes('old frames replayed')) deliver(dice.pick(kept), 1);
    if (strikes('frames overtaken')) return void deliver(sent, dice.between(100, 1500));
    const tookMs = strikes('frames delayed') ? dice.between(200, 4000) : dice.between(1, 20);
    connection.lastMs[side] = Math.max(connection.lastMs[side], sent.atMs + tookMs);
    deliver(sent, connection.lastMs[side] - sent.atMs);
  }
}
