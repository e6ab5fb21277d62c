/** `npm run simulate`: see docs/simulation.md. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError } from 'commander';
import { runShift, type Outcome, type Shift } from './shift.ts';

const USUAL_TRAINS = 100_000;
const CI_TRAINS = 1000;
/** Short enough that a failure replays in seconds. */
const TRAINS_A_SEED = 500;

const atLeast = (least: number) => (text: string) => {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${least}, of up to nine digits.`);
};

function readOptions() {
  return new Command('simulate')
    .description('Works a seeded line of ten stations through faults, and checks it')
    .option('--trains <count>', `how many (default: ${USUAL_TRAINS})`, atLeast(1))
    .option('--ci', `run ${CI_TRAINS} trains`)
    .option('--seed <number>', `the first seed; each runs ${TRAINS_A_SEED} trains`, atLeast(0), 1)
    .option('--jobs <count>', 'threads', atLeast(1), availableParallelism())
    .option('--trace <lines>', 'how much of the section to show on a failure', atLeast(1), 60)
    .parse()
    .opts();
}

function tellFailure({ seed, trains, failure }: Outcome, lines: number) {
  console.error(failure!.trace.slice(-lines).join('\n'));
  console.error(`FAILED: ${failure!.says}`);
  console.error(`Replay it with: npm run simulate -- --seed ${seed} --trains ${trains}`);
}

async function main() {
  const options = readOptions();
  const trains = options.trains ?? (options.ci ? CI_TRAINS : USUAL_TRAINS);
  const seeds = Math.ceil(trains / TRAINS_A_SEED);
  const totals: Record<string, number> = {};
  const failed: number[] = [];
  let begun = 0;
  const serve = async () => {
    const worker = new Worker(import.meta.filename);
    while (begun < seeds) {
      const left = trains - begun * TRAINS_A_SEED;
      const shift: Shift = { seed: options.seed + begun, trains: Math.min(TRAINS_A_SEED, left) };
      begun += 1;
      worker.postMessage(shift);
      const [outcome] = (await once(worker, 'message')) as [Outcome];
      for (const [what, count] of Object.entries(outcome.counts)) {
        totals[what] = (totals[what] ?? 0) + count;
      }
      if (outcome.failure) {
        failed.push(outcome.seed);
        tellFailure(outcome, options.trace);
      } else {
        console.log(`seed ${outcome.seed}: passed, ${totals.trains} trains so far`);
      }
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: Math.min(options.jobs, seeds) }, serve));
  for (const what of Object.keys(totals).sort()) {
    console.log(`${String(totals[what]).padStart(9)}  ${what}`);
  }
  const { user, system } = process.cpuUsage();
  const took = `${Math.round(process.uptime())} s, ${Math.round((user + system) / 1e6)} s of CPU`;
  const verdict =
    failed.length > 0
      ? `FAILED: seeds ${failed.join(', ')}`
      : "Never two authorities for one section, and neighbours' registers agree";
  console.log(`${verdict} (${took}).`);
  process.exitCode = failed.length > 0 ? 1 : 0;
}

if (isMainThread) await main();
else parentPort!.on('message', (shift: Shift) => parentPort!.postMessage(runShift(shift)));
