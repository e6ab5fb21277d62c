/** Turns the timing of real presses into groups of beats. */

export interface BellTiming {
  /** A shorter gap continues a group. */
  pauseMs: number;
  /** A longer gap ends the code. */
  endMs: number;
}

export const USUAL_BELL_TIMING: BellTiming = { pauseMs: 1000, endMs: 2500 };

/** Far longer than any code, so a chattering contact cannot grow one without end. */
export const MOST_GROUPS = 8;
export const MOST_BEATS = 99;

/** The code being beaten. */
export interface Beats {
  groups: readonly number[];
  /** Null while a beat is down. */
  releasedMs: number | null;
  /** The latest beat was made with an operating button, such as TGT. */
  operating: boolean;
}

export const NO_BEATS: Beats = { groups: [], releasedMs: null, operating: false };

export function beatDown(beats: Beats, nowMs: number, timing: BellTiming): Beats {
  const paused = beats.releasedMs === null || nowMs - beats.releasedMs >= timing.pauseMs;
  const groups = paused
    ? [...beats.groups.slice(0, MOST_GROUPS - 1), 1]
    : [...beats.groups.slice(0, -1), Math.min((beats.groups.at(-1) ?? 0) + 1, MOST_BEATS)];
  return { groups, releasedMs: null, operating: false };
}

export function beatUp(beats: Beats, nowMs: number): Beats {
  return beats.groups.length > 0 && beats.releasedMs === null
    ? { ...beats, releasedMs: nowMs }
    : beats;
}

/** When the quiet will have ended the code, or null if none is waiting to end. */
export function codeEndsMs(beats: Beats, timing: BellTiming): number | null {
  return beats.releasedMs === null ? null : beats.releasedMs + timing.endMs + 1;
}

/** The finished code. A lone operating press works the instrument and is no part of a signal. */
export function codeOf({ groups, operating }: Beats): readonly number[] {
  return operating && groups.at(-1) === 1 ? groups.slice(0, -1) : groups;
}
