import { randomInt } from 'node:crypto';

/** Two digits, as on the specimen sheet, and never the same twice running. */
export function randomPn(last: string | null): string {
  for (;;) {
    const pn = String(randomInt(10, 100));
    if (pn !== last) return pn;
  }
}
