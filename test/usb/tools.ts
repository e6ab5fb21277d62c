import { existsSync } from 'node:fs';
import path from 'node:path';

const FOLDERS = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin', '/sbin'];

export function toolPath(name: string) {
  return FOLDERS.map((folder) => path.resolve(folder, name)).find((file) => existsSync(file));
}

/** `needs` gives the Debian package of each program or file. Exits with 2 if any is missing. */
export function demand(what: string, needs: Record<string, string>) {
  const missing = Object.keys(needs).filter((name) => !toolPath(name));
  if (missing.length === 0) return;
  const packages = new Set(missing.map((name) => needs[name]));
  console.error(`NOT RUN: ${what} needs ${missing.join(', ')}.`);
  console.error(`On Debian: sudo apt-get install ${[...packages].join(' ')}`);
  process.exit(2);
}
