/** The real window against an empty one: start, idle memory and CPU, and a key to its lamp. */
import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { Desk } from '../../main/console/desk.ts';
import { practiceFolder } from '../../main/console/data-folder.ts';
import { SAMPLE_STATION, sampleSections } from '../../main/practice/sample-station.ts';
import findHosts from '../journeys/support/hosts.ts';
import { AS_ROOT } from '../journeys/support/launch.ts';
import { median, quantile } from './figure.ts';

const STARTS = 11;

async function probe(folder: string, window: 'empty' | 'console', what: string) {
  const env = {
    ...process.env,
    PROBE: what,
    PROBE_WINDOW: window,
    PROBE_FOLDER: path.join(folder, 'empty'),
  };
  const flags = [path.join(import.meta.dirname, 'window-probe'), `--data=${folder}`, ...AS_ROOT];
  const startMs = performance.now();
  const child = spawn(process.env.JOURNEY_ELECTRON, flags, {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const seen: Record<string, any> = {};
  for await (const line of createInterface(child.stdout)) {
    if (!line.startsWith('probe ')) continue;
    seen.startMs ??= performance.now() - startMs;
    Object.assign(seen, JSON.parse(line.slice('probe '.length)));
  }
  if (!seen.usable) throw new Error(`The ${window} window did not open.`);
  return seen;
}

export default async function* bench(folder: string) {
  const stopDisplay = await findHosts();
  if (!process.env.JOURNEY_ELECTRON || process.platform !== 'linux') {
    return console.log('The window was not measured: that needs Electron, on Linux.');
  }
  // A block panel has a lamp for the SM's key, whose turning is written to disk first.
  const sections = sampleSections([{ make: 'ufsbi' }, { make: 'podanur' }]);
  new Desk(practiceFolder(folder), { settings: { ...SAMPLE_STATION, sections } }).close();
  try {
    const starts = { console: [], empty: [] };
    for (let run = 0; run < STARTS; run += 1) {
      for (const window of ['console', 'empty'] as const)
        starts[window].push((await probe(folder, window, 'start')).startMs);
    }
    yield {
      name: 'Cold start to a usable console',
      unit: 'ms',
      value: median(starts.console),
      floor: median(starts.empty),
      goal: 1.5,
    };

    const { samples, frameMs } = await probe(folder, 'console', 'paint');
    yield {
      name: 'Input to painted lamp, median',
      unit: 'ms',
      value: median(samples),
      floor: frameMs,
    };
    yield {
      name: 'Input to painted lamp, p99',
      unit: 'ms',
      value: quantile(samples, 0.99),
      floor: frameMs,
      goal: 2,
    };

    const [idle, empty] = [
      await probe(folder, 'console', 'idle'),
      await probe(folder, 'empty', 'idle'),
    ];
    yield {
      name: 'Memory when idle (PSS, all processes)',
      unit: 'MB',
      value: idle.pssMb,
      floor: empty.pssMb,
      goal: 1.3,
    };
    yield { name: 'CPU when idle (of one core)', unit: '%', value: idle.cpu, goal: 1 };
  } finally {
    stopDisplay();
  }
}
