/** Where each entry shows in its train's row: in a column, in Remarks, or only when it is opened. */
import { isDanger } from '../block/bell-code.ts';
import type { Way } from '../block/facts.ts';
import { MINOR_KINDS } from '../procedures/describe.ts';
import type { Fact } from '../procedures/facts.ts';
import type { Train } from '../procedures/passage.ts';
import type { Column } from './columns.ts';

export interface LateEntry {
  kind: 'late-entry';
  way: Way;
  column: Column;
  reason: string;
}

export type Detail = Fact | LateEntry | { kind: 'correction' | 'remark' };

/** Of the entries that could fill a column, the last of the best rank does. */
const RANKS = { standIn: 0, acknowledgement: 1, late: 2, signal: 3, proper: 3 };

export interface Placing {
  column: Column | 'stopped';
  rank: keyof typeof RANKS;
}

export const outranks = (a: Placing, b: Placing): boolean => RANKS[a.rank] >= RANKS[b.rank];

const SIGNAL_COLUMNS: Record<string, Placing['column']> = {
  'is-line-clear': 'asked',
  'train-entering': 'entering',
  'train-out': 'out',
  'obstruction-danger': 'stopped',
};

/** `bellless`: with an axle counter or on paper, no three or four beats are sent. */
export function placingsOf(fact: Detail, way: Way, bellless: boolean): Placing[] {
  const proper = (column: Placing['column']): Placing[] => [{ column, rank: 'proper' }];
  const standIn = (column: Column, holds = true): Placing[] =>
    holds ? [{ column, rank: 'standIn' }] : [];
  switch (fact.kind) {
    case 'late-entry':
      return [{ column: fact.column, rank: 'late' }];
    case 'signal': {
      const column = SIGNAL_COLUMNS[fact.signal];
      return column ? [{ column, rank: fact.acknowledges ? 'acknowledgement' : 'signal' }] : [];
    }
    case 'telephone': {
      const { what } = fact.words;
      if (what === 'grant') return proper('pn');
      return what === 'refuse' ? proper('stopped') : standIn('asked', what === 'ask');
    }
    case 'line-clear-obtained':
    case 'line-clear-given':
      return proper('lineClear');
    case 'train-entered':
      if (fact.way !== way) return [];
      return [...(way === 'out' ? proper('moved') : []), ...standIn('entering', bellless)];
    case 'train-arrived':
      return way === 'in' ? proper('moved') : standIn('out', bellless);
    case 'arrival-missed':
      return standIn('moved', way === 'in');
    case 'section-closed':
      return standIn('out', bellless && way === 'in');
    case 'cancelled':
    case 'pushed-back':
      return proper('stopped');
    default:
      return [];
  }
}

/** The way and description of a row's train, from any entry that tells them. */
export function passageIn(fact: Detail): { way: Way; train?: Train } | null {
  switch (fact.kind) {
    case 'procedure-begun':
      return fact.train ? { way: 'out', train: fact.train } : null;
    case 'telephone':
      return fact.words.what === 'ask' ? { way: fact.way, train: fact.words.train } : null;
    case 'line-clear-obtained':
      return { way: 'out' };
    case 'line-clear-given':
      return { way: 'in' };
    case 'late-entry':
      return { way: fact.way };
    default:
      return null;
  }
}

/** The ordinary course of a train. Any kind that is not here is worth a remark. */
const ROUTINE: ReadonlySet<string> = new Set([
  ...MINOR_KINDS,
  'confirmed',
  'line-clear-obtained',
  'line-clear-given',
  'lss-cleared',
  'home-cleared',
  'train-entered',
  'train-stopped',
  'train-arrived',
  'axle-counter',
  'key-sent',
  'cancel-started',
  'cancel-free',
  'section-closed',
]);

const ROUTINE_WORDS = ['ask', 'grant', 'repeat', 'departure', 'arrival'];

export function isRemarkable(fact: Detail): boolean {
  if (fact.kind === 'telephone') return !ROUTINE_WORDS.includes(fact.words.what);
  if (fact.kind !== 'signal') return !ROUTINE.has(fact.kind);
  const special = ['obstruction-removed', 'signal-in-error', 'testing'].includes(fact.signal);
  return !fact.acknowledges && (special || isDanger(fact.signal));
}
