import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { BEFORE_FIRST_ENTRY, hashOf } from './chain.ts';
import type { Draft, RegisterEntry } from './entry.ts';
import { formatOf, migrate } from './migrations.ts';

export const REGISTER_FILE = 'register.sqlite';

export interface SavedAt {
  nowMs: number;
  wallMs: number;
}

/** A station's database: its entries, each section's state, and its settings. */
export class Register {
  readonly db: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #transaction: (work: () => void) => void;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true });
    this.db = new Database(path.join(folder, REGISTER_FILE));
    try {
      const format = formatOf(this.db);
      this.db.pragma('journal_mode = WAL');
      // The default under WAL can lose a commit in a power cut.
      this.db.pragma('synchronous = FULL');
      migrate(this.db, format);
    } catch (error) {
      this.db.close();
      throw error;
    }
    this.#transaction = this.db.transaction((work: () => void) => work());
  }

  /** A statement, prepared once. */
  sql<Row = unknown>(source: string): Database.Statement<unknown[], Row> {
    let statement = this.#statements.get(source);
    if (!statement) this.#statements.set(source, (statement = this.db.prepare(source)));
    return statement as Database.Statement<unknown[], Row>;
  }

  transaction(work: () => void): void {
    this.#transaction(work);
  }

  append(drafts: readonly Draft[]): void {
    if (drafts.length === 0) return;
    const last = this.sql<Pick<RegisterEntry, 'seq' | 'hash'>>(
      'SELECT seq, hash FROM entries ORDER BY seq DESC LIMIT 1',
    ).get();
    let { seq, hash } = last ?? { seq: 0, hash: BEFORE_FIRST_ENTRY };
    const insert = this.sql(`
      INSERT INTO entries (seq, section, atMs, day, kind, row, train, pn, ink, by, text, detail, hash)
      VALUES (@seq, @section, @atMs, @day, @kind, @row, @train, @pn, @ink, @by, @text, @detail, @hash)`);
    for (const draft of drafts) {
      seq += 1;
      hash = hashOf(hash, seq, draft);
      insert.run({ ...draft, seq, hash });
    }
  }

  /** The newest entries, oldest first, leaving out those of the given kinds. */
  latest(count: number, without: readonly string[] = []): RegisterEntry[] {
    return this.sql<RegisterEntry>(
      `SELECT * FROM entries WHERE kind NOT IN (SELECT value FROM json_each(?))
       ORDER BY seq DESC LIMIT ?`,
    )
      .all(JSON.stringify(without), count)
      .reverse();
  }

  saveState(section: string, state: object, { nowMs, wallMs }: SavedAt): void {
    this.sql(
      `INSERT INTO states VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE
       SET state = excluded.state, nowMs = excluded.nowMs, wallMs = excluded.wallMs`,
    ).run(section, JSON.stringify(state), nowMs, wallMs);
  }

  savedState<State>(section: string): State | null {
    const row = this.sql<{ state: string }>('SELECT state FROM states WHERE section = ?').get(
      section,
    );
    return row ? (JSON.parse(row.state) as State) : null;
  }

  lastSaved(): SavedAt | null {
    return (
      this.sql<SavedAt>('SELECT nowMs, wallMs FROM states ORDER BY nowMs DESC LIMIT 1').get() ??
      null
    );
  }

  /** Settings and other small things, each kept whole under a name. */
  document<Value>(name: string): Value | null {
    const row = this.sql<{ value: string }>('SELECT value FROM documents WHERE name = ?').get(name);
    return row ? (JSON.parse(row.value) as Value) : null;
  }

  saveDocument(name: string, value: unknown): void {
    this.sql('INSERT OR REPLACE INTO documents VALUES (?, ?)').run(name, JSON.stringify(value));
  }

  close(): void {
    this.db.close();
  }
}
