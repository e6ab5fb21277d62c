/** `npm run bench [-- NAME...]`: each figure beside its floor. */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { lineOf, type Figure } from './figure.ts';

const BENCHES = ['link', 'window', 'register', 'month'];

const asked = process.argv.slice(2);
if (asked.some((name) => !BENCHES.includes(name))) {
  console.error(`The benchmarks are ${BENCHES.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log(
  'Figure'.padEnd(50),
  'Measured'.padStart(11),
  'Floor'.padStart(11),
  'Ratio'.padStart(7),
  ' Goal',
);
for (const name of asked.length > 0 ? asked : BENCHES) {
  const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-bench-'));
  try {
    const figures: AsyncIterable<Figure> = (await import(`./${name}.ts`)).default(folder);
    for await (const figure of figures) console.log(lineOf(figure));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
