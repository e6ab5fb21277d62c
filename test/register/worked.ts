import { onTestFinished } from 'vitest';
import type { Make } from '../../main/block/controls.ts';
import { scratchFolder } from '../support/folders.ts';
import { Worked } from './support.ts';

/** A station in a scratch folder, closed when the test ends. */
export function openWorked(make?: Make, startMs?: number) {
  const worked = new Worked(scratchFolder(), make, startMs).withoutSyncing();
  onTestFinished(() => worked.close());
  return worked;
}
