import { describe } from '../procedures/describe.ts';
import type { Fact, Noted } from '../procedures/facts.ts';
import { pnIssuedIn } from '../procedures/telephone.ts';
import { dayOf, printedTime } from './time.ts';

/** An entry about to be written. Its words are kept as written, whatever later versions would say. */
export interface Draft {
  /** Null for the whole station, and so in every section's register. */
  section: string | null;
  atMs: number;
  day: string;
  kind: string;
  row: number | null;
  train: string | null;
  pn: string | null;
  ink: 'black' | 'red';
  by: string | null;
  text: string;
  /** The fact itself, as JSON. */
  detail: string;
}

export interface RegisterEntry extends Draft {
  /** The order of entries. Their times never decide it. */
  seq: number;
  hash: Uint8Array;
}

export interface Stamp {
  atMs: number;
  zone: string;
  by: string | null;
}

/** An entry that no instrument makes: a remark, a signature, a change of settings. */
export interface OfficeNote extends Partial<
  Pick<Draft, 'section' | 'row' | 'train' | 'pn' | 'ink' | 'by'>
> {
  kind: string;
  text: string;
  detail?: object;
  /** For a late entry. It goes on the page of that day, and shows both its times. */
  happenedAtMs?: number;
}

function pnIn(fact: Fact): string | null {
  if (fact.kind === 'telephone') return pnIssuedIn(fact.words);
  return fact.kind === 'ticket' || fact.kind === 'form' ? fact.pn : null;
}

export function draftOf(section: string, { fact, row, train, ink }: Noted, stamp: Stamp): Draft {
  const { atMs, zone, by } = stamp;
  return {
    section,
    atMs,
    day: dayOf(atMs, zone),
    kind: fact.kind,
    row,
    train,
    pn: pnIn(fact),
    ink,
    by,
    text: describe(fact, (instant) => printedTime(instant, zone)),
    detail: JSON.stringify(fact),
  };
}

export function officeDraftOf(note: OfficeNote, { atMs, zone, by }: Stamp): Draft {
  return {
    section: note.section ?? null,
    atMs,
    day: dayOf(note.happenedAtMs ?? atMs, zone),
    kind: note.kind,
    row: note.row ?? null,
    train: note.train ?? null,
    pn: note.pn ?? null,
    ink: note.ink ?? 'black',
    by: note.by ?? by,
    text: note.text,
    detail: JSON.stringify({ ...note.detail, kind: note.kind, happenedAtMs: note.happenedAtMs }),
  };
}
