/** Joins one section of a station to whichever connection is carrying it now. */
import { randomBytes } from 'node:crypto';
import { sameStatus, type End } from '../block/end.ts';
import { Listeners } from '../station/listeners.ts';
import type { Message } from '../station/section-state.ts';
import type { Station, Stepped } from '../station/station.ts';
import { identityOf, isSaidOnce, type FrameOf } from './frames.ts';
import { Session } from './session.ts';
import { Tally } from './tally.ts';
import type { Receiver, Trouble, Wire } from './wire.ts';

export class SectionLink {
  readonly troubles = new Listeners<Trouble>();
  readonly tally: Tally;
  /** A code or words have been given since the line went dead. */
  spokeInVain = false;

  readonly #station: Station;
  readonly #id: string;
  readonly #stop: () => void;
  #session: Session | null = null;
  /** This end as the latest status left it. */
  #endAsTold: End | null = null;

  constructor(station: Station, id: string) {
    this.#station = station;
    this.#id = id;
    this.tally = new Tally(station, id);
    const write = (stepped: Stepped): void => {
      if (stepped.section.id === id) this.tally.write(stepped);
    };
    station.alongside.add(write);
    const stopPassing = station.stepped.add((stepped) => {
      if (stepped.section.id === id) this.#pass(stepped);
    });
    this.#stop = () => {
      station.alongside.delete(write);
      stopPassing();
    };
  }

  /** Takes a connection that is known to be from the paired console, in place of any other. */
  carry(wire: Wire, name = randomBytes(8).toString('hex')): Receiver {
    const station = this.#station;
    const section = station.section(this.#id);
    this.#session?.lose();
    this.#session = new Session({
      wire,
      name,
      clock: station.clock,
      identity: identityOf(station.settings, section),
      them: section.neighbour.name,
      status: () => station.status(this.#id),
      counts: () => this.tally.counts,
      onData: (frame) => this.#take(frame),
      onTrouble: (trouble) => this.troubles.emit(trouble),
      onEnd: () => {
        this.#session = null;
        if (station.state(this.#id).end.far) station.submit(this.#id, { type: 'line-down' });
      },
    });
    return this.#session;
  }

  close(): void {
    this.#session?.lose();
    this.#stop();
  }

  #pass(stepped: Stepped): void {
    const { messages } = stepped;
    if (messages.length > 0 && !this.#session?.send(messages) && messages.some(isSaidOnce)) {
      this.spokeInVain = true;
    }
    this.tally.count(stepped);
  }

  #take(frame: FrameOf<'data'>): void {
    this.spokeInVain = false;
    this.tally.compare(frame);
    for (const message of frame.messages) {
      if (this.#isOldNews(message)) continue;
      this.#station.submit(this.#id, { type: 'message', message });
      if (message.type === 'status') this.#endAsTold = this.#station.state(this.#id).end;
    }
  }

  /** A heartbeat between two ends at rest wakes neither the instrument nor the screen. */
  #isOldNews(message: Message): boolean {
    const { end } = this.#station.state(this.#id);
    if (message.type !== 'status' || end !== this.#endAsTold || !end.far) return false;
    return sameStatus(end.far, message.status);
  }
}
