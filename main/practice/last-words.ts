import type { Way } from '../block/facts.ts';
import type { SectionEnd } from '../link/memory-link.ts';
import type { FactOf } from '../procedures/facts.ts';
import type { RegisterEntry } from '../register/entry.ts';

/** The register's last entry of words said (`out`) or heard (`in`) on this section. */
export function lastWords({ station, id }: SectionEnd, way: Way): RegisterEntry | undefined {
  // Practice time never goes back, and in the index's own order nothing has to be sorted.
  return station.register
    .sql<RegisterEntry>(
      `SELECT * FROM entries WHERE section = ? AND kind = 'telephone' AND detail ->> 'way' = ?
       ORDER BY day DESC, seq DESC LIMIT 1`,
    )
    .get(id, way);
}

/** A power cut can fall between one register's entry and the other's. */
export function deliverUnheardWords(from: SectionEnd, to: SectionEnd): void {
  const said = lastWords(from, 'out');
  if (!said || (lastWords(to, 'in')?.atMs ?? -1) >= said.atMs) return;
  const { words } = JSON.parse(said.detail) as FactOf<'telephone'>;
  to.station.submit(to.id, { type: 'message', message: { type: 'words', words } });
}
