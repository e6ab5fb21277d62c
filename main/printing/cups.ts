/** Prints a PDF with CUPS's own commands, and follows the job until it leaves the queue. */
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refused } from '../station/refused.ts';

const ANSWERS_WITHIN_MS = 20_000;
const LOOK_EVERY_MS = 500;

function run(program: string, words: string[], input?: Uint8Array): Promise<string> {
  const options = { env: { ...process.env, LC_ALL: 'C' }, timeout: ANSWERS_WITHIN_MS };
  return new Promise((resolve, reject) => {
    const child = execFile(program, words, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const missing = error.code === 'ENOENT' && `${program} is missing; install cups-client`;
      const why = missing || stderr.trim().replace(/\.$/, '') || 'CUPS did not answer';
      reject(new Refused('print-failed', `That could not be printed (${why}): save a PDF.`));
    });
    // A command that has failed says why on its own.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** `silent` if the job is still waiting at the end, as when the printer is off or out of paper. */
export async function printByCups(
  pdf: Uint8Array,
  { queue, title }: { queue: string; title: string },
  withinMs: number,
): Promise<'sent' | 'silent'> {
  const accepted = await run('lp', ['-d', queue, '-t', title, '-o', 'media=A4'], pdf);
  const job = /request id is (\S+)/.exec(accepted)?.[1];
  const untilMs = performance.now() + withinMs;
  while (job && performance.now() < untilMs) {
    const waiting = await run('lpstat', ['-o', queue]).catch(() => null);
    if (waiting?.split(/\s+/).includes(job) === false) return 'sent';
    await sleep(LOOK_EVERY_MS);
  }
  return 'silent';
}
