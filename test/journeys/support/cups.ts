/** A CUPS server of the journey's own, with one queue that prints to a port the journey listens on. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '@playwright/test';

const CUPSD = '/usr/sbin/cupsd';
const BACKEND = '/usr/lib/cups/backend/socket';
const DRIVER = '/usr/share/ppd/cupsfilters/Generic-PDF_Printer-PDF.ppd';

export const QUEUE = 'Station_Laser';

export async function startCups(folder: string) {
  if (!process.env.LINECLEAR_SKIP_NOTHING) {
    test.skip(![CUPSD, BACKEND, DRIVER].every(existsSync), 'To print, install cups.');
  }
  const jobs: Buffer[] = [];
  const printer = createServer(
    (socket) => void socket.toArray().then((parts) => jobs.push(Buffer.concat(parts))),
  );
  await once(printer.listen(0, '127.0.0.1'), 'listening');

  const root = path.join(folder, 'cups');
  const address = path.join(root, 'socket');
  mkdirSync(root);
  // Its filters run as another user.
  chmodSync(folder, 0o755);
  const places = ['ServerRoot', 'CacheDir', 'StateDir', 'RequestRoot', 'TempDir'].map(
    (name) => `${name} ${root}/${name}`,
  );
  const logs = ['AccessLog', 'ErrorLog', 'PageLog', 'Printcap'].map(
    (name) => `${name} ${root}/${name}`,
  );
  for (const place of places) mkdirSync(place.slice(place.indexOf(' ') + 1));
  writeFileSync(`${root}/files.conf`, [...places, ...logs, ''].join('\n'));
  writeFileSync(
    `${root}/cupsd.conf`,
    `Listen ${address}\nBrowsing No\n<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n`,
  );
  const server = spawn(CUPSD, ['-f', '-c', `${root}/cupsd.conf`, '-s', `${root}/files.conf`], {
    stdio: 'inherit',
  });
  const exited = once(server, 'exit');
  const admin = (program: string, ...words: string[]) =>
    execFileSync(`/usr/sbin/${program}`, ['-h', address, ...words], { stdio: 'pipe' });
  const stop = async () => {
    delete process.env.CUPS_SERVER;
    printer.close();
    server.kill();
    await exited;
  };
  try {
    await expect.poll(() => existsSync(address)).toBe(true);
    const { port } = printer.address() as AddressInfo;
    admin(
      'lpadmin',
      '-p',
      QUEUE,
      '-E',
      '-v',
      `socket://127.0.0.1:${port}/?snmp=false`,
      '-P',
      DRIVER,
    );
  } catch (error) {
    await stop();
    throw error;
  }
  // For the consoles that are launched from now on.
  process.env.CUPS_SERVER = address;
  return { jobs, printer, admin, stop };
}
