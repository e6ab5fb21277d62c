import { parentPort, workerData } from 'node:worker_threads';
import { REGISTER_JOBS } from '../register/jobs.ts';
import { messageOf, Refused } from '../station/refused.ts';
import { TIMETABLE_JOBS } from '../timetable/jobs.ts';
import type { Job, JobNews, JobTable } from './job.ts';

const JOBS = { ...REGISTER_JOBS, ...TIMETABLE_JOBS };
export type Jobs = typeof JOBS;

const post = (news: JobNews): void => parentPort?.postMessage(news);

async function work({ name, input }: { name: string; input: never }): Promise<void> {
  let reported = 0;
  const report = (done: number): void => {
    if (done - reported >= 0.01) post({ done: (reported = done) });
  };
  try {
    post({ result: await ((JOBS as JobTable)[name] as Job)(input, report) });
  } catch (error) {
    post({ code: error instanceof Refused ? error.code : null, says: messageOf(error) });
  }
}

void work(workerData);
