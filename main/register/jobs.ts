import type { JobTable } from '../jobs/job.ts';

export const REGISTER_JOBS = {} satisfies JobTable;
