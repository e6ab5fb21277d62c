/** The log of faults, in the data folder. It never grows past about 5 MB. */
import path from 'node:path';
import { format } from 'node:util';
import { createStream } from 'rotating-file-stream';
import { runtime, VERSION } from './about.ts';

const LONGEST_LINE = 8000;

export function logFolder(data: string): string {
  return path.join(data, 'logs');
}

export interface Log {
  write: (...parts: unknown[]) => void;
  close: () => Promise<void>;
}

export function openLog(data: string): Log {
  const stream = createStream('lineclear.log', { path: logFolder(data), size: '1M', rotate: 4 });
  // A full disk has its own alarm, and there is nowhere to log a log that fails.
  stream.on('error', () => {});
  return {
    write: (...parts) => {
      if (stream.writable)
        stream.write(`${new Date().toISOString()} ${format(...parts).slice(0, LONGEST_LINE)}\n`);
    },
    close: () => new Promise((resolve) => stream.end(resolve)),
  };
}

/**
 * Sends every fault to the log, and carries on. No state is held outside a transaction, so after a
 * fault the section is as it was, and a console that had stopped would show no alarm at all.
 */
export function logFaults(data: string): void {
  const log = openLog(data);
  const print = console.error;
  console.error = (...parts: unknown[]) => {
    print(...parts);
    log.write(...parts);
  };
  // Nobody may be reading the terminal any more.
  process.stderr.on('error', () => {});
  process.on('uncaughtException', (error) => console.error(error));
  log.write(`Lineclear ${VERSION} started: ${runtime()}`);
}
