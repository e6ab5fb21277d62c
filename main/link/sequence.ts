export type SequenceFault = 'repetition' | 'reordering' | 'deletion';

/**
 * Frames are numbered from 1 in each session, and only the very next one is taken.
 * An old frame is dropped. A gap ends the session, since nothing is ever sent twice.
 */
export function sequenceFault(lastTaken: number, seq: number): SequenceFault | null {
  if (seq === lastTaken + 1) return null;
  if (seq === lastTaken) return 'repetition';
  return seq < lastTaken ? 'reordering' : 'deletion';
}
