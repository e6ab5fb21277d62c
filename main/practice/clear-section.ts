/** The way out of any muddle in practice. No real station has one. */
import type { Desk } from '../console/desk.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import { newSectionState } from '../station/section-state.ts';
import type { Neighbour } from './neighbour.ts';

/** Rows, serials and counters run on, so that the register never uses a number twice. */
function clearEnd({ station, id }: SectionEnd): void {
  const { end, ledger } = station.state(id);
  const { rows, serials, messagesSent } = ledger;
  const fresh = newSectionState();
  const state = {
    ...fresh,
    end: { ...fresh.end, counters: end.counters },
    ledger: { ...fresh.ledger, rows, serials, messagesSent },
  };
  const text = 'Practice section cleared: trains removed, and both ends put to Line Closed';
  station.close();
  station.record({ kind: 'practice-cleared', section: id, ink: 'red', text }, () =>
    station.register.saveState(id, state, {
      nowMs: station.nowMs(),
      wallMs: station.clock.wallMs(),
    }),
  );
}

/** The desk must be opened afresh afterwards. */
export function clearSection(desk: Desk, neighbour: Neighbour): void {
  for (const { id } of desk.station.settings.sections) desk.hands(id).stop();
  clearEnd(neighbour.home);
  clearEnd(neighbour.far);
  neighbour.runKeeper.save(null);
}
