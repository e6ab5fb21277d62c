/** The one gate of named checks on all that comes down the line. It has no I/O and no clock. */
import { frameSchema, isSaidOnce, type Frame, type FrameOf, type Identity } from './frames.ts';
import { sequenceFault } from './sequence.ts';

export const MOST_FRAME_LENGTH = 8192;
/** A frame counts one, and each code or words in it ten more, since those go into the register. */
export const MOST_LOAD_A_SECOND = 600;
const LOAD_OF_AN_ENTRY = 10;
/** How long one of our stamps vouches for what the far end says. Past it, the line is dead. */
export const FRESH_MS = 2500;

/** Each check, with what it finds. `them` is the neighbour's name. */
export const CHECKS = {
  masquerade: (them) => `The other PC is not the one that was paired as ${them}.`,
  oversized: () => `A frame was longer than ${MOST_FRAME_LENGTH} characters.`,
  flood: () => 'Frames came faster than any station master could work.',
  corruption: () => 'A frame could not be read.',
  version: () =>
    'The two consoles use different link protocols: install the same version of Lineclear on both.',
  stations: (them) =>
    `The station codes do not agree with those set up at ${them}: check both, and the port.`,
  instrument: () => 'The two ends are set up with different instruments: make them the same.',
  direction: () => 'Both ends give their trains the same direction: one is Up and the other Down.',
  insertion: () => 'A frame did not belong to this connection.',
  repetition: () => 'A frame came twice.',
  reordering: () => 'A frame came after a later one.',
  deletion: () => 'A frame was lost.',
  delay: () => `Nothing fresh came for ${FRESH_MS / 1000} seconds: check the cable and both PCs.`,
} satisfies Record<string, (them: string) => string>;
export type Check = keyof typeof CHECKS;

/** A frame that fails one of these is dropped, and nothing is missing. Any other ends the session. */
export const HARMLESS: ReadonlySet<Check> = new Set(['insertion', 'repetition', 'reordering']);

export function isMasquerade(pinned: string, shown: string | undefined): boolean {
  return shown !== pinned;
}

/** What keeps two ends from being one pair of instruments. */
function mismatch(ours: Identity, theirs: Identity): Check | null {
  if (theirs.from !== ours.to || theirs.to !== ours.from) return 'stations';
  if (theirs.make !== ours.make) return 'instrument';
  return theirs.direction === ours.direction ? 'direction' : null;
}

function parsed(text: string): { protocol?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** One connection's gate. Times are this end's own, counted from when the connection was made. */
export class LinkGate {
  /** The newest of our stamps that the far end has sent back. */
  echoedMs = 0;

  readonly #ours: Identity;
  readonly #session: string | null;
  #greeted = false;
  #lastSeq = 0;
  #second = { startMs: 0, load: 0 };

  /** A connection for pairing has no session, and so takes no data. */
  constructor(ours: Identity, session: string | null) {
    this.#ours = ours;
    this.#session = session;
  }

  /** The frame, or the check that it fails. */
  admit(text: string, nowMs: number): Frame | Check {
    if (text.length > MOST_FRAME_LENGTH) return 'oversized';
    if (this.#floods(1, nowMs)) return 'flood';
    const value = parsed(text);
    // Before the schema, since another protocol may greet in another shape.
    if (typeof value?.protocol === 'number' && value.protocol !== this.#ours.protocol) {
      return 'version';
    }
    const frame = frameSchema.safeParse(value).data;
    if (!frame) return 'corruption';
    if (frame.type === 'data') return this.#dataFault(frame, nowMs) ?? frame;
    if (frame.type !== 'hello' && frame.type !== 'pair') return frame;
    if (this.#greeted) return 'repetition';
    const fault = mismatch(this.#ours, frame);
    this.#greeted = fault === null;
    return fault ?? frame;
  }

  #floods(load: number, nowMs: number): boolean {
    if (nowMs - this.#second.startMs >= 1000) this.#second = { startMs: nowMs, load: 0 };
    this.#second.load += load;
    return this.#second.load > MOST_LOAD_A_SECOND;
  }

  #dataFault({ session, seq, echo, messages }: FrameOf<'data'>, nowMs: number): Check | null {
    if (!this.#greeted || session !== this.#session || echo > nowMs) return 'insertion';
    const outOfTurn = sequenceFault(this.#lastSeq, seq);
    if (outOfTurn) return outOfTurn;
    if (nowMs - echo > FRESH_MS) return 'delay';
    if (this.#floods(messages.filter(isSaidOnce).length * LOAD_OF_AN_ENTRY, nowMs)) return 'flood';
    this.#lastSeq = seq;
    this.echoedMs = Math.max(this.echoedMs, echo);
    return null;
  }
}
