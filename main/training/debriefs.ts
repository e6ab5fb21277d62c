/** Past debriefs, one small file each. They are kept apart from every register. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Debrief } from '../../preload/contract/training.ts';

const FORMAT = 1;
const MOST_KEPT = 200;

function newestFirst(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^\d+\.json$/.test(name))
    .sort()
    .reverse()
    .map((name) => path.join(folder, name));
}

export function saveDebrief(folder: string, debrief: Debrief): void {
  mkdirSync(folder, { recursive: true });
  const file = path.join(folder, `${debrief.id}.json`);
  writeFileSync(file, JSON.stringify({ format: FORMAT, debrief }));
  for (const old of newestFirst(folder).slice(MOST_KEPT)) rmSync(old);
}

export function savedDebriefs(folder: string): Debrief[] {
  return newestFirst(folder).flatMap((file) => {
    try {
      const saved = JSON.parse(readFileSync(file, 'utf8')) as { format: number; debrief: Debrief };
      return saved.format === FORMAT ? saved.debrief : [];
    } catch {
      // One that a power cut left half written must not hide the rest.
      return [];
    }
  });
}
