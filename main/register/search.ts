/** Every search walks one index, newest first, and stops when it has a screenful. */
import type { Found, Line } from '../../preload/contract/register.ts';
import { noteLineOf } from './day-page.ts';
import type { RegisterEntry } from './entry.ts';
import type { Register } from './register.ts';
import { trainRowOf } from './train-row.ts';

export const MOST_FOUND = 20;

export interface Search {
  train?: string;
  pn?: string;
  kind?: string;
  from?: string;
  to?: string;
  /** Goes on from here, this entry included. */
  before?: { day: string; seq: number };
}

type Hit = Pick<RegisterEntry, 'seq' | 'day' | 'section' | 'row'>;

/** The first that is asked for chooses the index. */
const FIELDS = ['train', 'pn', 'kind'] as const;

function hitsOf(register: Register, search: Search): Iterable<Hit> {
  const { from = '0000', to = '9999', before } = search;
  const fields = FIELDS.filter((field) => search[field] !== undefined);
  const lastDay = before && before.day < to ? before.day : to;
  return register
    .sql<Hit>(
      `SELECT seq, day, section, row FROM entries INDEXED BY entries_by_${fields[0] ?? 'day'}
       WHERE ${fields.map((field) => `${field} = ? AND `).join('')} day BETWEEN ? AND ?
       AND (day <> ? OR seq <= ?) ORDER BY day DESC, seq DESC`,
    )
    .iterate(
      ...fields.map((field) => search[field]),
      from,
      lastDay,
      before?.day ?? '',
      before?.seq ?? 0,
    );
}

/** An entry that belongs to a train brings that train's whole row. */
export function search(register: Register, wanted: Search, zone: string): Found {
  const hits = new Map<string, Hit>();
  let next: Found['next'] = null;
  for (const hit of hitsOf(register, wanted)) {
    const key = hit.row === null ? `${hit.seq}` : `${hit.section} ${hit.row}`;
    if (hits.size === MOST_FOUND && !hits.has(key)) {
      next = { day: hit.day, seq: hit.seq };
      break;
    }
    hits.set(key, hit);
  }
  const lines = [...hits.values()].map(({ seq, day, section, row }): Line => {
    if (section === null || row === null) {
      return noteLineOf(register, register.entry(seq) as RegisterEntry, { day, zone });
    }
    const entries = register.row(section, row);
    return trainRowOf(entries, { day: entries[0]?.day ?? day, zone });
  });
  return { lines, next };
}

export function kindsWritten(register: Register): string[] {
  const next = register.sql<{ kind: string | null }>(
    'SELECT min(kind) AS kind FROM entries WHERE kind > ?',
  );
  const kinds: string[] = [];
  for (let kind = next.get('')?.kind; kind; kind = next.get(kind)?.kind) kinds.push(kind);
  return kinds;
}
