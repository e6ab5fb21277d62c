import { createHash } from 'node:crypto';
import type { Draft } from './entry.ts';

export const BEFORE_FIRST_ENTRY: Uint8Array = new Uint8Array(32);

/** SHA-256 of the hash before, then every stored column. It is part of the file format. */
export function hashOf(previous: Uint8Array, seq: number, entry: Draft): Uint8Array {
  const { section, atMs, day, kind, row, train, pn, ink, by, text, detail } = entry;
  const columns = [seq, section, atMs, day, kind, row, train, pn, ink, by, text, detail];
  return createHash('sha256').update(previous).update(JSON.stringify(columns)).digest();
}
