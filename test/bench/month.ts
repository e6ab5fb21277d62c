/** Whether a month of trains leaves anything behind in the main process. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { busyStation } from './busy-station.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function memoryMb() {
  collect();
  const { heapUsed, rss } = process.memoryUsage();
  return { heap: heapUsed / 2 ** 20, rss: rss / 2 ** 20 };
}

export default async function* bench(folder: string) {
  const { runDay, close } = busyStation(folder);
  await runDay();
  const first = memoryMb();
  for (let day = 2; day <= 30; day += 1) await runDay();
  const last = memoryMb();
  close();
  yield {
    name: 'After 30 days against one: live heap',
    unit: 'MB',
    value: last.heap,
    floor: first.heap,
    goal: 1.1,
  };
  yield {
    name: 'After 30 days against one: resident memory',
    unit: 'MB',
    value: last.rss,
    floor: first.rss,
    goal: 1.1,
  };
}
