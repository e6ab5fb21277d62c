import { Refused } from '../../station/refused.ts';

const MB = 2 ** 20;

export const LIMITS = {
  fileBytes: 50 * MB,
  /** A table is held whole, and a feed is only passed through. */
  textBytes: 20 * MB,
  unpackedWorkbookBytes: 50 * MB,
  unpackedFeedBytes: 200 * MB,
  zipEntries: 1000,
  rows: 200_000,
  columns: 200,
  rowCharacters: 20_000,
  calls: 5000,
} as const;

/** Its message goes after the file's name. */
export function unreadable(says: string): Refused {
  return new Refused('bad-timetable', says);
}

export function checkSize(what: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  throw unreadable(`${what} ${Math.ceil(bytes / MB)} MB, and the limit is ${most / MB} MB.`);
}

export function checkCount(what: string, count: number, most: number): void {
  if (count > most) throw unreadable(`It has more than ${most} ${what}, which is the limit.`);
}
