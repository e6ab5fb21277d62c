/** The hash chain. All of it is part of the file format. */
import { createHash } from 'node:crypto';
import type { Draft } from './entry.ts';

/** An entry's place in the chain. Its hash covers every entry up to it. */
export interface Link {
  seq: number;
  hash: Uint8Array;
}

export const BEFORE_FIRST_ENTRY: Link = { seq: 0, hash: new Uint8Array(32) };

/** Half a surrogate pair would be hashed as one thing and stored as another. */
const whole = (text: string): string => text.replace(/\p{Cs}/gu, '\ufffd');

/** Every stored column but the hash, in the table's order. */
export function columnsOf(seq: number, draft: Draft): unknown[] {
  const { section, atMs, day, kind, row, train, pn, ink, by, text, detail } = draft;
  return [seq, section, atMs, day, kind, row, train, pn, ink, by && whole(by), whole(text), detail];
}

export function hashOf(previous: Uint8Array, columns: readonly unknown[]): Buffer {
  return createHash('sha256').update(previous).update(JSON.stringify(columns)).digest();
}

export function hex(hash: Uint8Array): string {
  return Buffer.from(hash).toString('hex');
}
