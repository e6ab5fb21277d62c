import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { checkCount, checkSize, LIMITS, unreadable } from './limits.ts';

/** An open zip file. An entry that unpacks to more than it declares is stopped there. */
export class Zip {
  readonly #file: ZipFile;
  /** By name in lower case. */
  readonly #entries = new Map<string, Entry>();

  private constructor(file: ZipFile) {
    this.#file = file;
  }

  static async open(path: string): Promise<Zip> {
    const open = promisify<string, yauzl.Options, ZipFile>(yauzl.open);
    const zip = new Zip(await open(path, { lazyEntries: true, autoClose: false }));
    try {
      await zip.#list();
    } catch (error) {
      zip.close();
      throw error;
    }
    return zip;
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  bytesOf(name: string): number {
    return this.#entries.get(name)?.uncompressedSize ?? 0;
  }

  checkUnpackedSize(mostBytes: number): void {
    const bytes = this.names.reduce((sum, name) => sum + this.bytesOf(name), 0);
    checkSize('It unpacks to', bytes, mostBytes);
  }

  /** Null if it holds no such file. */
  async read(name: string): Promise<Readable | null> {
    const entry = this.#entries.get(name);
    if (!entry) return null;
    if (entry.isEncrypted()) throw unreadable('It is locked with a password: save it without one.');
    return promisify<Entry, Readable>(this.#file.openReadStream.bind(this.#file))(entry);
  }

  close(): void {
    this.#file.close();
  }

  #list(): Promise<void> {
    const file = this.#file;
    checkCount('files in it', file.entryCount, LIMITS.zipEntries);
    return new Promise((resolve, reject) => {
      file.on('entry', (entry: Entry) => {
        this.#entries.set(entry.fileName.toLowerCase(), entry);
        file.readEntry();
      });
      file.on('end', resolve).on('error', reject).readEntry();
    });
  }
}
