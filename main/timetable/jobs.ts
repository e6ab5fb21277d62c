import type { JobTable } from '../jobs/job.ts';
import type { ReadInput } from './read/read.ts';

export const TIMETABLE_JOBS = {
  'timetable.read': async (input: ReadInput, report: (done: number) => void) =>
    (await import('./read/read.ts')).readTimetable(input, report),
} satisfies JobTable;
