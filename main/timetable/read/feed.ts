/** The files of a GTFS feed, passed through a row at a time. */
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { LENIENT_CSV, whyNotCsv } from './csv.ts';
import { LIMITS, unreadable } from './limits.ts';
import { tidy } from './reading.ts';
import { sift, type Sieve } from './sieve.ts';
import type { Zip } from './zip.ts';

/** A row's value in a column; empty if there is none. */
export type Value = (column: string) => string;

export class Feed {
  readonly #zip: Zip;
  readonly #folder: string;
  readonly #report: (done: number) => void;
  #bytesRead = 0;

  /** Null if the zip is no feed. Its files may be in a folder. */
  static in(zip: Zip, report: (done: number) => void): Feed | null {
    const found = zip.names.find((name) =>
      ['stop_times.txt', 'stops.txt', 'trips.txt'].includes(path.posix.basename(name)),
    );
    if (!found) return null;
    zip.checkUnpackedSize(LIMITS.unpackedFeedBytes);
    return new Feed(zip, found.slice(0, found.lastIndexOf('/') + 1), report);
  }

  private constructor(zip: Zip, folder: string, report: (done: number) => void) {
    this.#zip = zip;
    this.#folder = folder;
    this.#report = report;
  }

  has(file: string): boolean {
    return this.#zip.names.includes(this.#folder + file);
  }

  /** `where` names the row for a message. A file that is not there has no rows. */
  async each(
    file: string,
    needed: readonly string[],
    take: (value: Value, where: () => string) => void,
    sieve?: Sieve,
  ): Promise<void> {
    const stream = await this.#zip.read(this.#folder + file);
    if (!stream) return;
    let header: Map<string, number> | undefined;
    let row: string[] = [];
    const value: Value = (column) => tidy(row[header?.get(column) ?? -1] ?? '');
    const where = (): string => `${file}, line ${parser.info.lines}`;
    const parser = parse({
      ...LENIENT_CSV,
      bom: true,
      ltrim: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      on_record: (record: string[]) => {
        row = record;
        if (header) take(value, where);
        else {
          header = new Map(record.map((name, column) => [tidy(name).toLowerCase(), column]));
          const missing = needed.find((name) => !header?.has(name));
          if (missing) throw unreadable(`${where()}: there is no column ${missing}.`);
        }
        return null;
      },
    });
    const parsed = pipeline(
      sieve ? sift(this.#counted(stream, file), sieve) : stream,
      parser.resume(),
    );
    await parsed.catch((error: unknown) => {
      throw error instanceof CsvError ? unreadable(`${where()}: ${whyNotCsv(error)}.`) : error;
    });
  }

  /** Nearly all the time goes on the two passes through the stop times. */
  async *#counted(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
    const bytes = 2 * this.#zip.bytesOf(this.#folder + file);
    for await (const chunk of chunks) {
      this.#report((this.#bytesRead += chunk.length) / bytes);
      yield chunk;
    }
  }
}
