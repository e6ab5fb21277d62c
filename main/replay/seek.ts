/** Finds what the station showed at a past instant. Every query keeps to an index. */
import type { Register } from '../register/register.ts';
import { dayOf } from '../register/time.ts';
import { Refused } from '../station/refused.ts';
import { applyChanges } from './changes.ts';
import { PICTURE_FORMAT, WHOLE_EVERY, type Picture } from './picture.ts';

interface Frame {
  seq: number;
  atMs: number;
  whole: number;
  picture: string;
}

/** The last entry written by then, or 0. Where the clock was put back, the later pass is found. */
export function entryAt(register: Register, atMs: number, zone: string): number {
  const entry = register
    .sql<{ seq: number }>(
      'SELECT seq FROM entries WHERE day <= ? AND atMs <= ? ORDER BY day DESC, seq DESC LIMIT 1',
    )
    .get(dayOf(atMs, zone), atMs);
  return entry?.seq ?? 0;
}

function recordedSections(register: Register): string[] {
  const after = register.sql<{ id: string | null }>(
    'SELECT min(section) AS id FROM frames WHERE section > ?',
  );
  const ids: string[] = [];
  for (let id = after.get('')?.id; id; id = after.get(id)?.id) ids.push(id);
  return ids;
}

function framesOf(register: Register, id: string, seq: number, atMs: number): Frame[] {
  const newestFirst = register
    .sql<Frame>(
      `SELECT seq, atMs, whole, picture FROM frames
       WHERE section = @id AND seq <= @seq AND (seq < @seq OR atMs <= @atMs)
       ORDER BY seq DESC, number DESC LIMIT ${WHOLE_EVERY}`,
    )
    .all({ id, seq, atMs });
  return newestFirst.slice(0, newestFirst.findIndex(({ whole }) => whole) + 1).reverse();
}

function pictureFrom([whole, ...changes]: Frame[]): Picture {
  const picture = JSON.parse((whole as Frame).picture) as Picture;
  if (picture.format > PICTURE_FORMAT) {
    throw new Refused('newer-format', 'A newer Lineclear recorded this: install that version.');
  }
  for (const frame of changes) applyChanges(picture, JSON.parse(frame.picture));
  return picture;
}

/** One for each section that the station then had. `seq` is from `entryAt`. */
export function picturesAt(register: Register, seq: number, atMs: number): Picture[] {
  const pictures = recordedSections(register)
    .map((id) => framesOf(register, id, seq, atMs))
    .filter((frames) => frames.length > 0)
    .sort((a, b) => (b.at(-1) as Frame).seq - (a.at(-1) as Frame).seq)
    .map(pictureFrom);
  const ids = pictures[0]?.station.sections ?? [];
  return ids.flatMap((id) => pictures.find(({ section }) => section.id === id) ?? []);
}
