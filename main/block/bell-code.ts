/** The bell code of G.R. 14.05. A code is its groups of beats: six, pause, two is [6, 2]. */

export const BELL_CODE = {
  'call-attention': { beats: [1], name: 'Call attention' },
  'is-line-clear': { beats: [2], name: 'Is line clear' },
  'train-entering': { beats: [3], name: 'Train entering block section' },
  'train-out': { beats: [4], name: 'Train out of block section' },
  'obstruction-removed': { beats: [4], name: 'Obstruction removed' },
  'cancel-last': { beats: [5], name: 'Cancel last signal' },
  'signal-in-error': { beats: [5], name: 'Signal given in error' },
  'obstruction-danger': { beats: [6], name: 'Obstruction danger' },
  'stop-and-examine': { beats: [6, 1], name: 'Stop and examine train' },
  'no-tail-lamp': { beats: [6, 2], name: 'Train passed without tail lamp or board' },
  'train-divided': { beats: [6, 3], name: 'Train divided' },
  'running-away': { beats: [6, 4], name: 'Vehicles running away into the section' },
  testing: { beats: [16], name: 'Testing' },
} as const satisfies Record<string, { beats: readonly number[]; name: string }>;

export type Signal = keyof typeof BELL_CODE;
export const SIGNALS = Object.keys(BELL_CODE) as Signal[];
export type Heard = Signal | 'not-understood';

/** What tells apart the two meanings of four beats, and of five. */
export interface BellContext {
  obstructed: boolean;
  cancelling: boolean;
}

export function isCodeOf(signal: Signal, groups: readonly number[]): boolean {
  return BELL_CODE[signal].beats.join() === groups.join();
}

export function meaningOf(groups: readonly number[], context: BellContext): Heard {
  if (isCodeOf('train-out', groups))
    return context.obstructed ? 'obstruction-removed' : 'train-out';
  if (isCodeOf('cancel-last', groups))
    return context.cancelling ? 'cancel-last' : 'signal-in-error';
  return SIGNALS.find((signal) => isCodeOf(signal, groups)) ?? 'not-understood';
}

/** Every danger signal opens with six beats. */
export function isDanger(heard: Heard): boolean {
  return heard !== 'not-understood' && BELL_CODE[heard].beats[0] === 6;
}

/** "1 beat", "3 beats" or "6 pause 2". */
export function beatsInWords(groups: readonly number[]): string {
  if (groups.length > 1) return groups.join(' pause ');
  return groups[0] === 1 ? '1 beat' : `${groups[0]} beats`;
}
