/** Where paper working stands on one section, from suspension to restoration. */
import type { Way } from '../../block/facts.ts';
import type { Means } from '../telephone.ts';

/** Working with no means of communication at all (S.R. 6.02.4). */
export interface Interruption {
  /** `out` at the station that sent the engine to open communication. */
  way: Way;
  stage: 'engine-out' | 'engine-here' | 'line-clear';
  /** On the conditional Line Clear that this station holds. */
  pn: string | null;
  /** The engine that was sent, and the trains for which it asks. */
  enquiry?: { engine: string; waiting: string };
  /** The trains that have left on it, in order. */
  sent: string[];
  /** When a following train may leave, on the station's running time; null once it may. */
  intervalEndsMs: number | null;
}

/** The two ends' numbers for one exchange of messages. */
export type Exchange = Record<Way, string | null>;

export interface Paper {
  /** Each end may have its own. */
  causes: string[];
  means: Means | null;
  theirSm: string | null;
  /** This station has read out its last three trains. */
  readOut: boolean;
  crossCheck: 'missing' | 'agrees' | 'disagrees';
  suspension: Exchange;
  restoration: Exchange;
  certified: boolean;
  buzzerProved: boolean;
  /** A relief engine that both ends have agreed to; `out` where it starts. */
  relief: { way: Way; pn: string | null; authorised: boolean } | null;
  interruption: Interruption | null;
  /** A relief or interruption authority that has been issued and not yet used. */
  authority: { form: string; train: string } | null;
}

export const NO_EXCHANGE: Exchange = { out: null, in: null };

export const NO_PAPER: Paper = {
  causes: [],
  means: null,
  theirSm: null,
  readOut: false,
  crossCheck: 'missing',
  suspension: NO_EXCHANGE,
  restoration: NO_EXCHANGE,
  certified: false,
  buzzerProved: false,
  relief: null,
  interruption: null,
  authority: null,
};

/** Between trains that follow one another with no communication. */
export const FOLLOWING_INTERVAL_MS = 30 * 60_000;
/** Beyond the slowest goods running time, before a relief engine follows runaway vehicles. */
export const RUNAWAY_WAIT_MS = 30 * 60_000;
