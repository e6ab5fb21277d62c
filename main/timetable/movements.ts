/** What trains really did, read from the register with its corrections. */
import type { Way } from '../block/facts.ts';
import type { Fact } from '../procedures/facts.ts';
import type { Train } from '../procedures/passage.ts';
import { correctionIn, correctionsTo, happenedAt } from '../register/corrections.ts';
import type { RegisterEntry } from '../register/entry.ts';
import type { Register } from '../register/register.ts';

/** One train on one section: a row of the register. Times are wall times. */
export interface Movement {
  id: string;
  section: string;
  way: Way;
  train: Train;
  /** When it was first spoken of. */
  beganMs: number;
  /** Line Clear was given or obtained. */
  cleared: boolean;
  leftMs: number | null;
  /** At the First Stop Signal. */
  stoppedMs: number | null;
  passedHomeMs: number | null;
  arrivedMs: number | null;
  /** It came back to the station that it left. */
  returnedMs: number | null;
  /** The section has been closed behind it, or its Line Clear cancelled. */
  closed: boolean;
}

export type Evidence = Pick<
  RegisterEntry,
  'seq' | 'section' | 'row' | 'train' | 'kind' | 'atMs' | 'detail'
>;

const KINDS = JSON.stringify([
  'procedure-begun',
  'telephone',
  'line-clear-obtained',
  'line-clear-given',
  'train-entered',
  'train-stopped',
  'home-passed',
  'train-arrived',
  'train-returned',
  'section-closed',
  'instrument-restored',
] satisfies Fact['kind'][]);

const EVIDENCE = 'SELECT seq, section, row, train, kind, atMs, detail FROM entries';
/** The + keeps SQLite off the indexes of row and kind, which span the whole register. */
const OF_TRAINS = `+row IS NOT NULL AND (+kind = 'correction' OR +kind IN (SELECT value FROM json_each(?)))`;

/** The entries on these days' pages that tell of trains, with every correction made since. */
export function evidenceOn(register: Register, first: string, last: string): Evidence[] {
  const onPages = register
    .sql<Evidence>(`${EVIDENCE} WHERE day BETWEEN ? AND ? AND ${OF_TRAINS} ORDER BY seq`)
    .all(first, last, KINDS);
  const [from, to] = [onPages[0]?.seq ?? 0, onPages.at(-1)?.seq ?? 0];
  return [...onPages, ...correctionsTo(register, from, to).filter(({ seq }) => seq > to)];
}

export function evidenceAfter(register: Register, seq: number): Evidence[] {
  return register
    .sql<Evidence>(`${EVIDENCE} WHERE seq > ? AND ${OF_TRAINS} ORDER BY seq`)
    .all(seq, KINDS);
}

/** The way and the train of the row that this fact opens, if it can open one. */
function opening(fact: Fact): { way: Way; train?: Train } | null {
  if (fact.kind === 'procedure-begun' && fact.train) return { way: 'out', train: fact.train };
  if (fact.kind === 'telephone' && fact.words.what === 'ask') {
    return { way: fact.way, train: fact.words.train };
  }
  if (fact.kind === 'line-clear-obtained') return { way: 'out' };
  return fact.kind === 'line-clear-given' ? { way: 'in' } : null;
}

/** An instrument's time is taken before one that is spoken. */
function follow(movement: Movement, fact: Fact, atMs: number): void {
  switch (fact.kind) {
    case 'line-clear-obtained':
    case 'line-clear-given':
      Object.assign(movement, { cleared: true, closed: false });
      return;
    case 'train-entered':
      if (fact.way === movement.way) movement.leftMs ??= atMs;
      return;
    case 'train-stopped':
      movement.stoppedMs ??= atMs;
      return;
    case 'home-passed':
      movement.passedHomeMs ??= atMs;
      return;
    case 'train-arrived':
      if (fact.way !== movement.way) return;
      movement.arrivedMs ??= atMs;
      movement.leftMs ??= atMs;
      return;
    case 'train-returned':
      movement.returnedMs ??= atMs;
      return;
    case 'telephone':
      if (fact.words.what === 'departure') movement.leftMs ??= fact.words.atMs;
      if (fact.words.what !== 'arrival' || movement.returnedMs !== null) return;
      movement.arrivedMs ??= fact.words.atMs;
      return;
    case 'section-closed':
    case 'instrument-restored':
      movement.closed = true;
      return;
    default:
  }
}

/** In the order in which they began. */
export function movementsOf(evidence: readonly Evidence[]): Movement[] {
  const times = new Map<number, number | 'struck'>();
  const numbers = new Map<string, string>();
  const idOf = ({ section, row }: Evidence): string => `${section}/${row}`;
  for (const entry of evidence.filter(({ kind }) => kind === 'correction')) {
    const correction = correctionIn(entry);
    if (correction.field === 'train') numbers.set(idOf(entry), correction.value);
    if (correction.field === 'time') times.set(correction.of, correction.value);
    if (correction.field === 'struck') times.set(correction.of, 'struck');
  }
  const movements = new Map<string, Movement>();
  for (const entry of evidence.filter(({ kind }) => kind !== 'correction')) {
    const atMs = times.get(entry.seq) ?? happenedAt(entry);
    if (atMs === 'struck') continue;
    const id = idOf(entry);
    const fact = JSON.parse(entry.detail) as Fact;
    const opens = !movements.has(id) && opening(fact);
    // A shunt move comes back, and is no train.
    if (opens && !opens.train?.shunt) {
      const train = opens.train ?? { number: entry.train ?? '', description: 'passenger' };
      movements.set(id, {
        id,
        section: entry.section as string,
        way: opens.way,
        train: { ...train, number: numbers.get(id) ?? train.number },
        beganMs: atMs,
        cleared: false,
        leftMs: null,
        stoppedMs: null,
        passedHomeMs: null,
        arrivedMs: null,
        returnedMs: null,
        closed: false,
      });
    }
    const movement = movements.get(id);
    if (movement) follow(movement, fact, atMs);
  }
  return [...movements.values()];
}
