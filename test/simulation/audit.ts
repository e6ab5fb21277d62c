/** Reads two neighbours' registers from their files, and holds them to each other and to the truth. */
import path from 'node:path';
import Database from 'better-sqlite3';
import { otherEnd, type Ends, type Post } from './post.ts';
import type { FinishedRun } from './track.ts';
import { Violation } from './world.ts';

function entriesOf({ pc, id, typed }: Post) {
  const db = new Database(path.join(pc.folder, 'register.sqlite'), { readonly: true });
  const rows = db
    .prepare<[string], { seq: number; detail: string }>(
      `SELECT seq, row, train, detail FROM entries WHERE section = ? AND kind IN
       ('signal', 'telephone', 'link-loss', 'train-entered', 'train-arrived', 'train-returned',
        'arrival-missed', 'irregularity') ORDER BY seq`,
    )
    .all(id);
  db.close();
  return rows.map((row) => ({
    ...JSON.parse(row.detail),
    ...row,
    typed: typed.some(([after, last]) => row.seq > after && row.seq <= last),
  }));
}
type Entries = ReturnType<typeof entriesOf>;

const sortedKeys = (_: string, value: object) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
    : value;

/** Whether an arrival was of a stray train is for the hearer's own register to say. */
const talk = (entries: Entries, way: string) =>
  entries
    .filter((entry) => entry.way === way && (entry.kind === 'signal' || entry.kind === 'telephone'))
    // A code being beaten here can end in the very step that types the neighbour's words in.
    .filter(({ typed }) => !typed || way === 'out')
    .map(({ groups, words }) => JSON.stringify(groups ?? { ...words, stray: null }, sortedKeys));

const lost = (entries: Entries, way: string) =>
  entries
    .filter((entry) => entry.way === way && entry.kind === 'link-loss')
    .reduce((sum, { count }) => sum + count, 0);

/** All that one heard, the other said, in that order. Both have written down how much was lost. */
function talkFault(speaker: Entries, hearer: Entries) {
  const [said, heard] = [talk(speaker, 'out'), talk(hearer, 'in')];
  let at = 0;
  for (const each of heard) {
    at = said.indexOf(each, at) + 1;
    if (at === 0) return `${each} was heard, and not said then`;
  }
  const missing = said.length - heard.length;
  const owned = [lost(speaker, 'out'), lost(hearer, 'in')];
  if (owned.every((count) => count === missing)) return null;
  return `${missing} signals or messages were lost, and the registers say ${owned.join(' and ')}`;
}

const ARRIVALS = ['train-arrived', 'train-returned', 'arrival-missed'];

const pnsFor = (entries: Entries, row: number, way: string) =>
  entries
    .filter((entry) => entry.row === row && entry.way === way && entry.words?.what === 'grant')
    .map(({ words }) => words.pn);

/** Both wrote the train down as it passed, and what both know of it is the same. */
function trainFault(sender: Entries, receiver: Entries, run: FinishedRun) {
  const left = sender.find(({ seq, kind }) => seq > run.leftAfterSeq && kind === 'train-entered');
  const came = receiver.find(({ seq, kind }) => seq > run.cameAfterSeq && ARRIVALS.includes(kind));
  if (left?.way !== 'out') return 'a train left and is not written down';
  if (!came) return `train ${left.train} arrived and is not written down`;
  const pn = pnsFor(sender, left.row, 'in').at(-1);
  // With no private number the sender's entry is an irregularity, and the receiver may know nothing.
  if (pn === undefined || came.train === null) return null;
  // The same holds where the number in its row was granted for another train, and it says so in red.
  if (sender.some(({ row, code }) => row === left.row && code === 'line-clear-without-pn'))
    return null;
  if (came.train !== left.train) return `train ${left.train} arrived as ${came.train}`;
  return pnsFor(receiver, came.row, 'out').includes(pn) ? null : `${left.train} had another PN`;
}

function countFault(sender: Entries, ran: number) {
  const left = sender.filter(({ kind, way }) => kind === 'train-entered' && way === 'out').length;
  return left === ran ? null : `${ran} trains left, and ${left} are written down`;
}

export function auditRegisters(ends: Ends, runs: readonly FinishedRun[]) {
  const entries = new Map(ends.map((post) => [post, entriesOf(post)]));
  for (const from of ends) {
    const to = otherEnd(ends, from);
    const [here, there] = [entries.get(from)!, entries.get(to)!];
    const sent = runs.filter((run) => run.from === from);
    const check = (fault: string | null, atMs?: number) => {
      const what = `registers disagree, ${from.code} to ${to.code}: ${fault}`;
      if (fault) throw new Violation(from.id, what, atMs);
    };
    check(talkFault(here, there));
    check(countFault(here, sent.length));
    for (const run of sent) check(trainFault(here, there, run), run.cameAtMs);
  }
}
