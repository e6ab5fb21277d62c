import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { Refused } from '../station/refused.ts';
import { BEFORE_FIRST_ENTRY, columnsOf, hashOf, type Link } from './chain.ts';
import type { Draft, RegisterEntry } from './entry.ts';
import { formatOf, migrate } from './migrations.ts';

export const REGISTER_FILE = 'register.sqlite';

export function hasRegister(folder: string): boolean {
  return existsSync(path.join(folder, REGISTER_FILE));
}

export interface SavedAt {
  nowMs: number;
  wallMs: number;
}

/** Another program's lock is a failed write, and must not hold up a bell. */
const WAITS_FOR_LOCK_MS = 100;

function openToWrite(folder: string): Database.Database {
  mkdirSync(folder, { recursive: true });
  const db = new Database(path.join(folder, REGISTER_FILE));
  try {
    const format = formatOf(db);
    db.pragma('journal_mode = WAL');
    // The default under WAL can lose a commit in a power cut.
    db.pragma('synchronous = FULL');
    migrate(db, format);
    // The system caches the file too, so the usual 16 MB would only be held twice.
    db.pragma('cache_size = -2000');
    db.pragma(`busy_timeout = ${WAITS_FOR_LOCK_MS}`);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** A register or backup as it stands at this moment, whatever a console writes meanwhile. */
export function openToRead(file: string): Register {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Refused('no-register', `There is no register at ${file}.`);
  const empty = new Refused('not-a-register', `${file} is empty: it holds no register.`);
  // SQLite would delete the log beside an empty file.
  if (stats.size === 0) throw empty;
  // A writer would fold a log into the file on closing. A reader would leave a new one behind.
  const db = new Database(file, { readonly: existsSync(`${file}-wal`) });
  try {
    db.exec('BEGIN');
    if (formatOf(db) === 0) throw empty;
    return new Register(db);
  } catch (error) {
    db.close();
    throw error;
  }
}

/** A station's database: its entries, each section's state, and its settings. */
export class Register {
  readonly db: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #transaction: (work: () => void) => void;

  /** Opens the folder's register to write, making it if need be, or takes a database that is open. */
  constructor(source: string | Database.Database) {
    this.db = typeof source === 'string' ? openToWrite(source) : source;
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

  /** The end of the chain. Entries cut from the end leave a gap that later ones never close. */
  head(): Link {
    const last = this.sql<Link>(
      `SELECT seq, hash FROM entries WHERE seq > (SELECT ifnull(max(seq), 0) FROM head)
       ORDER BY seq DESC LIMIT 1`,
    ).get();
    return last ?? this.sql<Link>('SELECT seq, hash FROM head').get() ?? BEFORE_FIRST_ENTRY;
  }

  append(drafts: readonly Draft[]): void {
    if (drafts.length === 0) return;
    if (!this.db.inTransaction) return this.transaction(() => this.append(drafts));
    const insert = this.sql(`INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`);
    let { seq, hash } = this.head();
    for (const draft of drafts) {
      seq += 1;
      const columns = columnsOf(seq, draft);
      hash = hashOf(hash, columns);
      insert.run(columns, hash);
    }
    this.sql('UPDATE head SET seq = ?, hash = ?').run(seq, hash);
  }

  entry(seq: number): RegisterEntry | null {
    return this.sql<RegisterEntry>('SELECT * FROM entries WHERE seq = ?').get(seq) ?? null;
  }

  /** Every entry behind one train's row, with the corrections to them. */
  row(section: string, row: number): RegisterEntry[] {
    return this.sql<RegisterEntry>(
      'SELECT * FROM entries WHERE section = ? AND row = ? ORDER BY seq',
    ).all(section, row);
  }

  hasEntries(section: string, day: string): boolean {
    const any = 'SELECT 1 FROM entries INDEXED BY entries_by_day WHERE day = ? AND section = ?';
    return this.sql(any).get(day, section) !== undefined;
  }

  /** The newest entries, oldest first, leaving out those of the given kinds. */
  latest(count: number, without: readonly string[] = []): RegisterEntry[] {
    return this.sql<RegisterEntry>(
      `SELECT * FROM entries NOT INDEXED WHERE kind NOT IN (SELECT value FROM json_each(?))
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
