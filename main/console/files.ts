import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { appendFile, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { LARGEST_UPLOAD_BYTES, type FILE_CALLS, type Saved } from '../../preload/contract/files.ts';
import { Refused } from '../station/refused.ts';
import type { App } from './app.ts';
import type { Feature } from './feature.ts';
import type { Desktop, Resource } from './host.ts';

/** Past this many, the oldest is removed. */
const MOST_HELD = 8;

export interface HeldFile {
  /** As the user knows it. */
  name: string;
  path: string;
}

/** Files on their way in from the screen, or out to it. */
export class Files {
  readonly #desktop: Desktop | null;
  readonly #held = new Map<string, HeldFile & { bytesToCome: number }>();
  #folder: string | null = null;

  constructor(desktop: Desktop | null) {
    this.#desktop = desktop;
  }

  /** Returns the id of a new, empty file. */
  hold(name: string, bytesToCome: number): string {
    if (bytesToCome > LARGEST_UPLOAD_BYTES) {
      throw new Refused(
        'too-large',
        `${name} is larger than ${LARGEST_UPLOAD_BYTES / 2 ** 20} MB.`,
      );
    }
    for (const [id, old] of [...this.#held].slice(0, 1 - MOST_HELD)) {
      rmSync(old.path, { force: true });
      this.#held.delete(id);
    }
    this.#folder ??= mkdtempSync(path.join(tmpdir(), 'lineclear-files-'));
    const id = randomUUID();
    const file = path.join(
      this.#folder,
      id +
        path
          .extname(name)
          .replace(/[^\w.]/g, '')
          .slice(0, 10),
    );
    writeFileSync(file, '');
    this.#held.set(id, { name, path: file, bytesToCome });
    return id;
  }

  async append(id: string, bytes: Buffer): Promise<void> {
    const held = this.#held.get(id);
    if (!held || bytes.length > held.bytesToCome) {
      throw new Refused('bad-upload', 'The file changed while it was being read: choose it again.');
    }
    held.bytesToCome -= bytes.length;
    await appendFile(held.path, bytes);
  }

  /** A file that the user has brought in, whole. */
  take(id: string): HeldFile {
    const held = this.#held.get(id);
    if (held?.bytesToCome !== 0)
      throw new Refused('no-upload', 'The file is not here: choose it again.');
    return held;
  }

  /** Asks where to save, and has `write` fill a file. One that fails leaves any old file whole. */
  async save(name: string, write: (file: string) => Promise<unknown>): Promise<Saved> {
    if (!this.#desktop) {
      const id = this.hold(name, 0);
      await write(this.take(id).path);
      return { download: `downloads/${id}` };
    }
    const chosen = await this.#desktop.chooseSavePath(name);
    if (chosen === null) return null;
    const partial = path.join(path.dirname(chosen), `.${randomUUID()}${path.extname(name)}`);
    try {
      await write(partial);
      await rename(partial, chosen);
    } finally {
      await rm(partial, { force: true });
    }
    return { path: chosen };
  }

  download(address: string): Resource | null {
    const held = this.#held.get(/^downloads\/(.+)$/.exec(address)?.[1] ?? '');
    if (!held) return null;
    const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(held.name)}`;
    const headers = { 'content-disposition': disposition };
    return { type: 'application/octet-stream', body: { file: held.path }, headers };
  }

  close(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }
}

export function filesFeature({ files, desktop }: App): Feature<typeof FILE_CALLS> {
  return {
    handlers: {
      'file.begin': ({ name, bytes }) => files.hold(name, bytes),
      'file.append': ({ upload, base64 }) => files.append(upload, Buffer.from(base64, 'base64')),
      'folder.choose': () => desktop?.chooseFolder() ?? null,
    },
    resource: (address) => files.download(address),
    close: () => files.close(),
  };
}
