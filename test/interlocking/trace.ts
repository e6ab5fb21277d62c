/** A violation, as a signal engineer would want it told. */
import type { Node } from './ends.ts';
import type { Violation } from './search.ts';

const NAMES = ['X', 'Y'];
const BLOCK = { closed: 'Line Closed', tgt: 'TGT', tcf: 'TCF' };

function shown({ shows, end }: Node): string {
  return [
    BLOCK[shows.block],
    shows.tol && 'TOL',
    shows.lss === 'green' && 'LSS green',
    shows.home === 'green' && 'Home green',
    shows.cancelRunning && 'cancelling',
    shows.free && 'Free',
    shows.linked && shows.panel?.lineFree === false && 'occupied',
    end.suspended && 'suspended',
    !shows.linked && 'no link',
  ]
    .filter(Boolean)
    .join(', ');
}

export function inWords({ says, trace }: Violation): string {
  const lines = trace.map(({ side, says: does, world: { nodes } }, index) => {
    const event = `${String(index + 1).padStart(3)}. ${NAMES[side]} ${does}`;
    return `${event.padEnd(58)} X: ${shown(nodes[0]).padEnd(32)} Y: ${shown(nodes[1])}`;
  });
  return [`Violation: ${says}`, ...lines].join('\n');
}
