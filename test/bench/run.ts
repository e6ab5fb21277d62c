/** `npm run bench [-- NAME...]`: each figure beside its floor. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { lineOf, type Figure } from './figure.ts';

const BENCHES = ['link', 'window', 'register', 'month', 'timetable'];

/** Fixed, or V8 would grow it to suit a month's garbage made in a minute. */
const YOUNG_HEAP = '--max-semi-space-size=16';

const asked = process.argv.slice(2);
if (asked.some((name) => !BENCHES.includes(name))) {
  console.error(`The benchmarks are ${BENCHES.join(', ')}.`);
  process.exit(2);
}

if (process.env.BENCH_FOLDER) {
  const figures: AsyncIterable<Figure> = (await import(`./${asked[0]}.ts`)).default(
    process.env.BENCH_FOLDER,
  );
  for await (const figure of figures) console.log(lineOf(figure));
} else {
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log(
    'Figure'.padEnd(50),
    'Measured'.padStart(11),
    'Floor'.padStart(11),
    'Ratio'.padStart(7),
    ' Goal',
  );
  // Each has a process of its own, so that none is measured in the memory of another.
  for (const name of asked.length > 0 ? asked : BENCHES) {
    const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-bench-'));
    const env = { ...process.env, BENCH_FOLDER: folder };
    if (
      spawnSync(process.execPath, [YOUNG_HEAP, import.meta.filename, name], {
        env,
        stdio: 'inherit',
      }).status !== 0
    )
      process.exitCode = 1;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
