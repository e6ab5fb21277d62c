import type { JobTable } from '../jobs/job.ts';

export const TIMETABLE_JOBS = {} satisfies JobTable;
