/** From a file's reading to the station's timetable: the same on screen and by command. */
import type { StationSettings } from '../procedures/section.ts';
import type { OfficeNote } from '../register/entry.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Timetable } from './model.ts';
import { unreadable } from './read/limits.ts';
import type { ReadInput } from './read/read.ts';
import type { Reading } from './read/reading.ts';
import { routed, type Routing } from './routes.ts';

/** A file that would need more is refused, and the console goes on. */
const MOST_HEAP_MB = 512;

export async function readInJob(
  input: ReadInput,
  report?: (done: number) => void,
): Promise<Reading> {
  try {
    return await runJob('timetable.read', input, report, { maxOldGenerationSizeMb: MOST_HEAP_MB });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw unreadable(
      `${input.name}: It needs more than the limit of ${MOST_HEAP_MB} MB of memory.`,
    );
  }
}

export function problemsOf({ problems, problemCount }: Reading): string[] {
  const more = problemCount - problems.length;
  return more > 0 ? [...problems, `${more} more rows are bad.`] : problems;
}

export function checkSound(reading: Reading, source: string): void {
  if (reading.problemCount === 0) return;
  throw unreadable(
    problemsOf(reading)
      .map((problem) => `${source}: ${problem}`)
      .join('\n'),
  );
}

export function timetableFrom(
  { kind, calls, runnings }: Reading,
  source: string,
  settings: StationSettings,
  routing: Routing,
): Timetable {
  return { format: 1, source, calls: routed(calls, settings, routing, kind !== 'gtfs'), runnings };
}

/** The register's entry for a change of timetable. */
export function changeNote(timetable: Timetable | null): OfficeNote {
  const text = timetable
    ? `Timetable brought into use: ${timetable.source}, ${timetable.calls.length} calls`
    : 'Timetable taken out of use';
  return { kind: 'timetable-changed', text };
}
