import { Worker, type ResourceLimits } from 'node:worker_threads';
import { FROM_SOURCE, installed } from '../installation.ts';
import { Refused } from '../station/refused.ts';
import type { JobNews } from './job.ts';
import type { Jobs } from './worker.ts';

const WORKER = installed(FROM_SOURCE ? 'main/jobs/worker.ts' : 'out/main/worker.cjs');

type InputOf<J> = J extends (input: infer Input, ...rest: never[]) => unknown ? Input : never;
type ResultOf<J> = J extends (...all: never[]) => infer Result ? Awaited<Result> : never;

/** Runs one job in a thread of its own. `report` hears how far it has got, from 0 to 1. */
export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: InputOf<Jobs[Name]>,
  report: (done: number) => void = () => {},
  resourceLimits?: ResourceLimits,
): Promise<ResultOf<Jobs[Name]>> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(WORKER, { workerData: { name, input }, resourceLimits });
    worker.on('message', (news: JobNews) => {
      if ('done' in news) report(news.done);
      else if ('result' in news) resolve(news.result as ResultOf<Jobs[Name]>);
      else reject(news.code ? new Refused(news.code, news.says) : new Error(news.says));
    });
    worker.on('error', reject);
    worker.on('exit', () => reject(new Error('The work stopped before it was finished.')));
  });
}
