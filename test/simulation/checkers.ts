/** What must hold at every instant. These share no rule with the product, and see both ends. */
import type { Ends, Post } from './post.ts';
import type { Track } from './track.ts';
import { Violation } from './world.ts';

/** Whatever would let a train into the section now, or has. */
function authorities(ends: Ends, track: Track) {
  const found = track.tickets.map(({ from, train }) => `a ticket from ${from.code} for ${train}`);
  if (track.train) found.push(`a train from ${track.train.from.code}`);
  for (const { code, state } of ends) {
    if (!state) continue;
    const { lssOff, position, train, cancel, suspended, held } = state.end;
    const unused = position === 'tgt' && train === 'none' && cancel === 'none';
    // A ticket for a failed Last Stop Signal rests on this same Line Clear.
    if (unused && !suspended && track.tickets.some(({ from }) => from.code === code)) continue;
    if (lssOff) found.push(`the Last Stop Signal off at ${code}`);
    else if (unused && !suspended && held === 'no') found.push(`Line Clear at ${code}`);
  }
  return found;
}

export function checkOneAuthority(ends: Ends, track: Track) {
  const found = authorities(ends, track);
  if (found.length > 1) throw new Violation(ends[0].id, `two authorities: ${found.join(', and ')}`);
}

/** Three seconds into a cut, of either direction. */
export function checkDeadLineShows(ends: Ends) {
  for (const { id, code, state } of ends) {
    if (state?.ledger.linked || state?.end.lssOff) {
      throw new Violation(id, `a dead line does not show at ${code} after 3 s`);
    }
  }
}

export function checkFresh({ id, code }: Post, ageMs: number) {
  if (ageMs > 3000) throw new Violation(id, `${code} acted on a message ${ageMs} ms old`);
}
