/** Walks the whole chain, and names the first entry that is not as it was written. */
import type { Verdict } from '../../preload/contract/register.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { BEFORE_FIRST_ENTRY, hashOf, hex, type Link } from './chain.ts';
import { isDamage } from './migrations.ts';
import { openToRead, type Register } from './register.ts';

/** A hash that was kept outside the file, which the chain must still pass through. */
export interface Witness {
  seq: number;
  /** In hexadecimal. Its first 16 digits are enough. */
  hash: string;
  /** Where it was kept, as "the last backup". */
  source: string;
}

export interface Verified extends Verdict {
  /** The last entry that is sound. */
  last: Omit<Witness, 'source'>;
}

/** From a printed page's ENTRY:HASH. */
export function closingHash(typed: string): Witness {
  const [, seq, hash] = /^(\d{1,15}):([\da-f]{16,64})$/i.exec(typed.replace(/\s/g, '')) ?? [];
  if (!seq || !hash) {
    const says = "A closing hash is the entry's number, a colon, and 16 to 64 digits of the hash.";
    throw new Refused('bad-hash', says);
  }
  return { seq: Number(seq), hash: hash.toLowerCase(), source: 'the printed page' };
}

interface Walk {
  last: Link;
  witnesses: readonly Witness[];
  report: (done: number) => void;
}

/** Returns what is wrong, with `walk.last` left at the entry before. */
function firstFault(register: Register, walk: Walk): string | null {
  const head = register.sql<Link>('SELECT seq, hash FROM head').get();
  const witnesses = [...walk.witnesses];
  if (head?.seq)
    witnesses.push({ seq: head.seq, hash: hex(head.hash), source: "the register's head" });
  const witnessed = new Set(witnesses.map(({ seq }) => seq));
  const all = register.db.prepare<[], unknown[]>('SELECT * FROM entries ORDER BY seq').raw();
  for (const columns of all.iterate()) {
    const stored = columns.pop();
    const seq = walk.last.seq + 1;
    if (columns[0] !== seq) {
      return (columns[0] as number) < seq
        ? `Entry ${String(columns[0])} was added by another program.`
        : `Entry ${seq} has been removed: the next is entry ${String(columns[0])}.`;
    }
    const hash = hashOf(walk.last.hash, columns);
    if (!(stored instanceof Uint8Array) || !hash.equals(stored)) {
      return `Entry ${seq} has been changed: it does not match its hash.`;
    }
    if (head && seq > head.seq) return `Entry ${seq} was added by another program.`;
    const other =
      witnessed.has(seq) &&
      witnesses.find((each) => each.seq === seq && !hex(hash).startsWith(each.hash));
    if (other)
      return `Entry ${seq} does not match ${other.source}: it, or one before, was rewritten.`;
    walk.last = { seq, hash };
    if (seq % 4096 === 0) walk.report((0.9 * seq) / (head?.seq ?? Infinity));
  }
  const next = walk.last.seq + 1;
  const beyond = witnesses.find(({ seq }) => seq >= next);
  if (beyond)
    return `Entry ${next} has been cut from the end: ${beyond.source} goes on to ${beyond.seq}.`;
  if (!head) return `Entry ${next} may have been cut from the end: the register's head is gone.`;
  const structure = register.db.pragma('quick_check(1)', { simple: true });
  return structure === 'ok'
    ? null
    : `The entries are sound, but the file is damaged: ${String(structure)}`;
}

export function verify(
  file: string,
  witnesses: readonly Witness[] = [],
  report: (done: number) => void = () => {},
): Verified {
  const walk: Walk = { last: BEFORE_FIRST_ENTRY, witnesses, report };
  let register: Register | undefined;
  let fault: string | null;
  try {
    register = openToRead(file);
    fault = firstFault(register, walk);
  } catch (error) {
    if (!isDamage(error)) throw error;
    fault = `Entry ${walk.last.seq + 1} cannot be read: ${messageOf(error)}`;
  } finally {
    register?.close();
  }
  const last = { seq: walk.last.seq, hash: hex(walk.last.hash) };
  const sound = `All ${last.seq} entries are as they were written. Closing hash ${last.seq}:${last.hash}`;
  return { ok: fault === null, says: fault ?? sound, last };
}
