/** One train's entries, laid out as a row of form T.14. */
import type { Cell, EntryView, TrainRow, Version } from '../../preload/contract/register.ts';
import { correctionIn } from './corrections.ts';
import { valuesOf, versionsOf, viewOf, type PageOf } from './entry-view.ts';
import type { RegisterEntry } from './entry.ts';
import {
  isRemarkable,
  outranks,
  passageIn,
  placingsOf,
  type Detail,
  type LateEntry,
  type Placing,
} from './placing.ts';

/** Written about a row afterwards, and no part of the train's own course. */
export const ADDED_KINDS: readonly string[] = ['correction', 'remark'];

interface Read {
  entry: RegisterEntry;
  fact: Detail;
}

type Candidate = Placing & { view: EntryView };

const isCorrection = ({ kind }: RegisterEntry): boolean => kind === 'correction';

function best(candidates: readonly Candidate[]): Candidate | undefined {
  return candidates.reduce<Candidate | undefined>(
    (held, next) => (!held || outranks(next, held) ? next : held),
    undefined,
  );
}

/** What was struck out stays in the cell, under whatever took its place. */
function cellOf(candidates: readonly Candidate[]): Cell {
  const standing = best(candidates.filter(({ view }) => !view.struck));
  const struck = best(candidates.filter(({ view }) => view.struck));
  const shown = [struck, standing].flatMap((each) => each ?? []);
  const answered = candidates.some(({ rank, view }) => rank === 'acknowledgement' && !view.struck);
  const notes = [standing?.view.late, standing?.rank === 'signal' && !answered && 'no ack.'];
  return {
    versions: shown.flatMap(({ column, view }) => (column === 'pn' ? view.pn : view.time)),
    red: shown.some(({ view }) => view.red),
    note: notes.filter(Boolean).join(', ') || null,
  };
}

function trainOf(entries: readonly RegisterEntry[]): Version[] {
  const first = entries.find((entry) => entry.train !== null && !isCorrection(entry))?.train;
  const corrected = valuesOf(entries.filter(isCorrection).map(correctionIn), 'train');
  return versionsOf([...(first ? [first] : []), ...corrected], false);
}

/** The same for late entries, or strikings out, that were written together. Null for any other. */
function batchOf({ entry, fact }: Read): string | null {
  const struck = isCorrection(entry) && correctionIn(entry).field === 'struck';
  return struck || fact.kind === 'late-entry'
    ? `${entry.kind} ${entry.atMs} ${(fact as LateEntry).reason}`
    : null;
}

/** Entries written together give their reason once. */
function remarksOf(read: readonly Read[], view: (entry: RegisterEntry) => EntryView): EntryView[] {
  const remarkable = read.filter(({ fact }) => isRemarkable(fact));
  return remarkable.flatMap((each) => {
    const { entry, fact } = each;
    const key = batchOf(each);
    const batch = key === null ? [each] : remarkable.filter((other) => batchOf(other) === key);
    if (batch[0] !== each) return [];
    if (fact.kind === 'late-entry') {
      // Its own number would bring a cell's corrections with it.
      return view({ ...entry, seq: -entry.seq, text: `Late entry: ${fact.reason}`, detail: '{}' });
    }
    if (batch.length === 1) return view(entry);
    const struck = batch.map((other) => correctionIn(other.entry).of);
    const which = `${struck.length} entries, from ${Math.min(...struck)} to ${Math.max(...struck)},`;
    return view({ ...entry, text: `${which} struck out: ${correctionIn(entry).reason}` });
  });
}

/** `entries` are all of one row, and there is at least one. */
export function trainRowOf(entries: readonly RegisterEntry[], page: PageOf): TrainRow {
  const read = entries.map((entry): Read => ({ entry, fact: JSON.parse(entry.detail) }));
  const corrections = entries.filter(isCorrection);
  const view = (entry: RegisterEntry): EntryView => viewOf(entry, corrections, page);
  const passages = read.flatMap(({ fact }) => passageIn(fact) ?? []);
  const way = passages[0]?.way ?? 'out';
  const ran = read.some(
    ({ fact }) => fact.kind === 'train-entered' || fact.kind === 'train-arrived',
  );
  const bellless =
    ran && read.some(({ fact }) => fact.kind === 'axle-counter' || 'onPaper' in fact);

  const candidates = new Map<Placing['column'], Candidate[]>();
  for (const { entry, fact } of read) {
    for (const placing of placingsOf(fact, way, bellless)) {
      const others = candidates.get(placing.column) ?? [];
      candidates.set(placing.column, [...others, { ...placing, view: view(entry) }]);
    }
  }
  const placed = [...candidates.values()].flat().map((each) => each.view);
  const first = entries[0] as RegisterEntry;
  const times = placed.length > 0 ? placed.map(({ atMs }) => atMs) : [first.atMs];
  const course = entries.filter(({ kind }) => !ADDED_KINDS.includes(kind));
  return {
    type: 'train',
    day: page.day,
    section: first.section as string,
    row: first.row as number,
    seq: first.seq,
    lastSeq: (entries.at(-1) ?? first).seq,
    way,
    train: trainOf(entries),
    description:
      passages.findLast(({ train }) => train)?.train?.description.replace('-', ' ') ?? '',
    red: placed.length > 0 && placed.every(({ red }) => red),
    cells: Object.fromEntries([...candidates].map(([column, each]) => [column, cellOf(each)])),
    remarks: remarksOf(read, view),
    by: [...new Set(course.flatMap(({ by }) => by ?? []))],
    spanMs: [Math.min(...times), Math.max(...times)],
  };
}
