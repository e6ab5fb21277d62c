import { NO_BEATS, type Beats } from '../block/beats.ts';
import { newEnd, type BlockInput, type End, type LineStatus } from '../block/end.ts';
import type { Way } from '../block/facts.ts';
import type { Seen } from '../block/follow.ts';
import type { Entry } from '../procedures/entries.ts';
import { newLedger, type Ledger } from '../procedures/ledger.ts';
import type { Words } from '../procedures/telephone.ts';

/** All that a station knows of one section. */
export interface SectionState {
  end: End;
  ledger: Ledger;
  /** When the cancellation timer ends, on the station's running time. */
  cancelEndsMs: number | null;
  /** The code being beaten here. */
  beats: Beats;
}

/** What passes between two stations. */
export type Message =
  | { type: 'status'; status: LineStatus }
  /** One stroke of the far bell, for the ear. */
  | { type: 'stroke' }
  /** The whole code as the sender timed it, so that jitter on the way cannot change it. */
  | { type: 'code'; groups: readonly number[] }
  | { type: 'words'; words: Words };

/** What a person, a panel or the track does to the instrument. */
export type InstrumentInput = Extract<
  BlockInput,
  { type: 'press' | 'release' | 'set' | 'track' }
> & {
  /** How long before now it happened, by a panel's own clock. Beats are timed by it. */
  agoMs?: number;
};

/** Beside the railway's instrument: something that has happened, told by the SM or a contact. */
export type Report =
  | Seen
  | Extract<BlockInput, { type: 'set' }>
  | { type: 'bell'; way: Way; groups: readonly number[] }
  | { type: 'entry'; entry: Entry };

/** The right train number or private number for one row of the register. */
export interface Amendment {
  row: number;
  number?: string;
  pn?: string;
}

export type SectionInput =
  | InstrumentInput
  | { type: 'report'; reports: readonly Report[] }
  /** Takes back a slip, to the state before it. */
  | { type: 'put-back'; state: SectionState }
  | ({ type: 'amend' } & Amendment)
  | { type: 'entry'; entry: Entry }
  | { type: 'message'; message: Message }
  | { type: 'line-down' }
  | { type: 'panel-lost' }
  | { type: 'false-count' }
  | { type: 'restart'; downMs: number }
  | { type: 'tick' };

export function newSectionState(): SectionState {
  return { end: newEnd(), ledger: newLedger(), cancelEndsMs: null, beats: NO_BEATS };
}

/** A state from disk, with a new section's value for any field that its release did not have. */
export function resumed(saved: SectionState | null): SectionState {
  const fresh = newSectionState();
  const paper = { ...fresh.ledger.paper, ...saved?.ledger.paper };
  const ledger = { ...fresh.ledger, ...saved?.ledger, paper };
  return { ...fresh, ...saved, end: { ...fresh.end, ...saved?.end }, ledger };
}

/** What outlives the process. Fingers on buttons and news of the far end do not. */
export function durable(state: SectionState): SectionState {
  return { ...state, end: { ...state.end, down: [], far: null }, beats: NO_BEATS };
}

export function differsDurably(a: SectionState, b: SectionState): boolean {
  if (a.ledger !== b.ledger || a.cancelEndsMs !== b.cancelEndsMs) return true;
  return (Object.keys(a.end) as (keyof End)[]).some(
    (key) => key !== 'down' && key !== 'far' && a.end[key] !== b.end[key],
  );
}
